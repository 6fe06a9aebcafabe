/** A patient who gets the visit that they wait for, in whatever way, waits no longer and so cannot end up with two. */
import { isLive } from '../../../contract/status.js';
import { clockOf } from '../../../contract/wall-clock.js';
import { findResource } from '../../directory/resources/queries.js';
import { changesTo } from '../../journal/changes.js';
import { isIndexedByRow } from '../../journal/entries.js';
import type { Write } from '../../journal/write.js';
import { precompiled } from '../../platform/database/precompiled.js';
import type { Db } from '../../platform/database/tables.js';
import type { Actor, OpenScope } from '../../platform/scope/context.js';
import type { AppointmentRow } from '../../scheduling/appointments/table.js';
import { offerIsOpen } from './conditions.js';
import type { WaitlistRow } from './table.js';
import { isAnswerTo, isAtRightHour } from './wishes.js';

const entriesOf = precompiled((db, { patientId }: { patientId: string }) =>
  db
    .selectFrom('waitlist')
    .selectAll()
    .where('patientId', '=', patientId)
    .where('state', '=', 'waiting')
    .where('appointmentId', 'is', null),
);

/**
 * Whether the visit is what the waitlist entry waits for. A follow-up or a visit of a plan or series has its own
 * purpose, so it counts only if the waitlist entry names its type.
 */
async function answers(db: Db, entry: WaitlistRow, visit: AppointmentRow): Promise<boolean> {
  if (
    (visit.chainId ?? visit.followsId) &&
    (!entry.visitTypeId || entry.visitTypeId !== visit.visitTypeId)
  )
    return false;
  return isAnswerTo(entry, visit, await findResource(db, visit.resourceId));
}

/** A request may yet be declined, so only a confirmed visit closes a waitlist entry. */
export async function closeAnsweredEntries(write: Write<Actor | null>): Promise<void> {
  const { db, now, time, isUndo, original } = write;
  for (const { before, after } of changesTo('appointments', write.changes)) {
    if (after?.status !== 'confirmed' || after.end <= now) continue;
    if (before && before.patientId !== after.patientId) continue;
    for (const entry of await entriesOf(db, after)) {
      // Whoever joined while they had this visit wants another one.
      const hadIt =
        before &&
        isLive(before.status) &&
        (before.status !== 'waiting' || before.createdAt <= entry.createdAt) &&
        (await answers(db, entry, before));
      if (hadIt || !(await answers(db, entry, after))) continue;
      // Nor is a visit that staff move to an hour which the patient has ruled out the one that they wait for.
      if (
        before?.status === 'confirmed' &&
        !isAtRightHour(entry, clockOf(time.format(after.start)))
      )
        continue;
      // An undo brings back a visit that they had already, unless they joined because it was gone.
      if (isUndo && !(await wasAddedSince(db, entry.id, original?.latestSeq ?? 0))) continue;
      await write.update('waitlist', entry, { state: 'booked' });
      const offer = await db
        .selectFrom('offers')
        .selectAll()
        .where('entryId', '=', entry.id)
        .where(offerIsOpen)
        .executeTakeFirst();
      if (offer) await write.update('offers', offer, { state: 'withdrawn' });
    }
  }
}

/** A request that the patient has made for the same need since joining. Accepting an offer moves it. */
export async function requestFor(
  { db, now }: OpenScope,
  entry: WaitlistRow,
): Promise<AppointmentRow | undefined> {
  const requests = await db
    .selectFrom('appointments')
    .selectAll()
    .where('patientId', '=', entry.patientId)
    .where('start', '>', now)
    .where('status', '=', 'waiting')
    .where('createdAt', '>', entry.createdAt)
    .where('chainId', 'is', null)
    .where('followsId', 'is', null)
    .orderBy('start')
    .execute();
  for (const request of requests)
    if (
      (request.visitTypeId ?? entry.visitTypeId) === entry.visitTypeId &&
      (await answers(db, entry, request))
    )
      return request;
  return undefined;
}

async function wasAddedSince(db: Db, rowId: string, seq: number): Promise<boolean> {
  const addition = db
    .selectFrom('journalChanges')
    .select('rowId')
    .where('rowId', '=', rowId)
    .where(isIndexedByRow)
    .where('before', 'is', null)
    .where('entrySeq', '>', seq);
  return (await addition.executeTakeFirst()) !== undefined;
}
