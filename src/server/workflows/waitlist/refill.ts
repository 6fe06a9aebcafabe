/**
 * Runs at the end of every write, in its transaction. It withdraws the offers that the write has
 * spoiled, and offers the time that it has freed. No operation has to know of the waitlist, and
 * nobody can take a freed slot in between.
 */
import { sql } from 'kysely';
import { isLive } from '../../../contract/status.js';
import { alters, type Change, changesTo } from '../../journal/changes.js';
import type { Write } from '../../journal/write.js';
import { supersedeNews } from '../../messaging/messages/news.js';
import { precompiled } from '../../platform/database/precompiled.js';
import {
  appointmentIsLive,
  inTheWayOf,
  isBlocked,
  offerIsOpen,
  overlapping,
} from '../../platform/database/spans.js';
import type { Actor } from '../../platform/scope/context.js';
import { takesTime } from '../../scheduling/appointments/rules.js';
import { withTravel } from '../../scheduling/free-time/travel.js';
import { markAccepted } from './answer.js';
import { type Freed, makeOffers } from './match.js';
import type { OfferRow } from './offer-table.js';
import { isWaiting } from './queries.js';

export async function refillFromWaitlist(write: Write<Actor | null>): Promise<void> {
  if (!write.changes.some(alters)) return;
  await withdrawSpoiled(write);
  for (const { id, before, after } of changesTo('offers', write.changes)) {
    if (before && after?.state !== 'open')
      await supersedeNews(write.db, { appointmentId: null, offerId: id });
  }
  const freed = freedBy(write.changes);
  if (freed.length > 0) await makeOffers(write, freed);
}

const anyOpenOffer = precompiled((db) =>
  db.selectFrom('offers').select('id').where(offerIsOpen).limit(1),
);

async function withdrawSpoiled(write: Write<Actor | null>): Promise<void> {
  // Most writes meet no open offer, and need not pay for planning the query below.
  if ((await anyOpenOffer(write.db, {})).length === 0) return;

  const slotOf = sql`select 1 from slots where slots."resourceId" = offers."resourceId"`;
  const stands = sql<boolean>`(
    exists (${slotOf} and slots.id = offers."slotId" and slots.start = offers.start)
    and exists (${slotOf} and ${overlapping('slots', 'offers')} and slots."end" >= offers."end")
    and not ${isBlocked('offers')}
    and exists (select 1 from waitlist where waitlist.id = offers."entryId"
      and waitlist."patientId" = offers."patientId" and ${isWaiting(write.now)}
      and not exists (select 1 from appointments
        where appointments.id = waitlist."appointmentId" and appointments.start <= offers.start)
      and not exists (select 1 from appointments
        where appointments."patientId" = offers."patientId"
        and appointments.id <> coalesce(waitlist."appointmentId", '')
        and ${overlapping('appointments', 'offers')} and ${appointmentIsLive}))
    and not exists (select 1 from appointments where appointments."resourceId" = offers."resourceId"
      and ${inTheWayOf('offers')} and ${appointmentIsLive}))`;
  const spoiled = await write.db
    .selectFrom('offers')
    .selectAll()
    .where(offerIsOpen)
    .where((eb) => eb.not(stands))
    .execute();
  for (const offer of spoiled) await close(write, offer);
}

/** Staff who book the patient into the offered time have accepted for them. */
async function close(write: Write<Actor | null>, offer: OfferRow): Promise<void> {
  const booked = changesTo('appointments', write.changes).find(
    ({ after }) =>
      after &&
      isLive(after.status) &&
      (['patientId', 'resourceId', 'start'] as const).every((key) => after[key] === offer[key]),
  );
  if (!booked || write.original)
    return void (await write.update('offers', offer, { state: 'withdrawn' }));
  await markAccepted(write, offer, booked.id);
}

function freedBy(changes: Change[]): Freed[] {
  return [
    ...changesTo('appointments', changes).flatMap(({ before, after }) =>
      before &&
      isLive(before.status) &&
      (takesTime(after, before) || before.travelMinutes > (after?.travelMinutes ?? 0))
        ? { ...withTravel(before), resourceId: before.resourceId, leftBy: before.patientId }
        : [],
    ),
    ...changesTo('slots', changes).flatMap(({ after }) => after ?? []),
    ...changesTo('blocks', changes).flatMap(({ before }) => before ?? []),
    ...changesTo('offers', changes).flatMap(({ after }) =>
      after && ['declined', 'lapsed', 'withdrawn'].includes(after.state) ? after : [],
    ),
  ];
}
