import { alters, changesTo } from '../../journal/changes.js';
import type { Action } from '../../journal/define-actions.js';
import type { Write } from '../../journal/write.js';
import { supersedeMessages } from '../../messaging/messages/store.js';
import { precompiled } from '../../platform/database/precompiled.js';
import { LONGEST_SPAN } from '../../platform/database/spans.js';
import type { Actor, Context, OpenScope } from '../../platform/scope/context.js';
import { spanAround } from '../../scheduling/free-time/spans.js';
import { closeAnsweredEntries } from './answered.js';
import { isWaiting, offerIsOpen } from './conditions.js';
import { type Freed, freedBy, noteForHolders, turnsSince } from './freed-time.js';
import { type Contender, makeOffers } from './match.js';
import type { OfferRow } from './offer-table.js';
import { recheckOffers } from './recheck.js';
import type { WaitlistRow } from './table.js';

/**
 * A step of every write. It closes the waitlist entries and offers that the write has fulfilled or made impossible,
 * and offers the time that it has freed. No operation has to know of the waitlist, and nobody can take a freed slot
 * in between.
 */
export async function refillFromWaitlist(
  write: Write<Actor | null>,
  _context: Context,
  action: Action,
): Promise<void> {
  if (!write.changes.some(alters)) return;
  await recheckOffers(write);
  const { freesNoTime } = write.original?.action ?? action;
  if (!freesNoTime) await closeAnsweredEntries(write);
  const closed = changesTo('offers', write.changes).flatMap(({ before, after }) =>
    before && after && after.state !== 'open' ? after : [],
  );
  for (const { id } of closed)
    await supersedeMessages(write.db, { appointmentId: null, offerId: id });

  if (freesNoTime) return;
  await offerFreedTime(write, freedBy(write.changes), closed);
}

/** `closed` are the offers that the write has ended. */
export async function offerFreedTime(
  write: Write<Actor | null>,
  freed: Freed[],
  closed: OfferRow[] = [],
): Promise<void> {
  if (freed.length === 0 && closed.length === 0) return;
  if (!(await anyoneWaiting(write.db, { now: write.now }))[0]) return;

  const [{ seq } = { seq: 0 }] = await lastSeq(write.db, {});
  const turn = { afterSeq: seq, freed };
  // Time from an offer that was already sent was held from everyone else, so even a quick undo makes it newly free.
  const endsSentOffer = closed.some(
    ({ state, sendAt }) => state === 'withdrawn' && sendAt <= write.now,
  );
  const undoneSeq = endsSentOffer ? undefined : await quicklyUndoneSeq(write);
  const contenders = new Map<string, Contender>();
  for (const contender of await withMissedTurns(write, closed))
    contenders.set(contender.entry.id, contender);
  for (const entry of await entriesAround(write, freed, undoneSeq))
    contenders.set(entry.id, { entry, turns: [...(contenders.get(entry.id)?.turns ?? []), turn] });

  await makeOffers(
    write,
    [...contenders.values()].sort((a, b) => a.entry.place - b.entry.place),
  );
  if (undoneSeq === undefined) await noteForHolders(write, turn);
}

const anyoneWaiting = precompiled((db, { now }: { now: number }) =>
  db
    .selectFrom('waitlist')
    .select('id')
    .where('state', '=', 'waiting')
    .where('end', '>', now)
    .limit(1),
);

const lastSeq = precompiled((db) =>
  db.selectFrom('journal').select('seq').orderBy('seq', 'desc').limit(1),
);

/** A patient whose offer has ended has kept their place for the times that came free while they held it. */
async function withMissedTurns(scope: OpenScope, closed: OfferRow[]): Promise<Contender[]> {
  if (closed.length === 0) return [];
  const turns = await turnsSince(scope, Math.min(...closed.map(({ seenSeq }) => seenSeq)));
  if (turns.length === 0) return [];
  const contenders: Contender[] = [];
  for (const { entryId, seenSeq } of closed) {
    // After a merge, the entry has another patient than its offer had.
    const patient = scope.db.selectFrom('waitlist').select('patientId').where('id', '=', entryId);
    const missed = turns.filter(({ afterSeq }) => afterSeq > seenSeq);
    const entries = await scope.db
      .selectFrom('waitlist')
      .selectAll()
      .where('patientId', 'in', patient)
      .where(isWaiting(scope.now))
      .execute();
    contenders.push(...entries.map((entry) => ({ entry, turns: missed })));
  }
  return contenders;
}

/** The waitlist entries without an offer whose range the freed time may fall in. */
async function entriesAround(
  { db, now }: OpenScope,
  freed: Freed[],
  undoneSeq: number | undefined,
): Promise<WaitlistRow[]> {
  if (freed.length === 0) return [];
  const { start, end } = spanAround(freed);
  const entries = db
    .selectFrom('waitlist')
    .selectAll()
    .where(isWaiting(now))
    .where('start', '<', end)
    .where('end', '>', start - LONGEST_SPAN)
    .where('id', 'not in', db.selectFrom('offers').select('entryId').where(offerIsOpen));
  if (undoneSeq === undefined) return entries.execute();
  // A booking undone at once leaves time that was already on offer, so only those who have joined since are told.
  const addedSince = db
    .selectFrom('journalChanges')
    .select('rowId')
    .where('entrySeq', '>', undoneSeq)
    .where('before', 'is', null);
  return entries.where('id', 'in', addedSince).execute();
}

/** The journal entry that this write reverses, if it does so within the notice delay. */
async function quicklyUndoneSeq({
  db,
  now,
  clinic,
  original,
}: Write<Actor | null>): Promise<number | undefined> {
  if (!original) return undefined;
  const recent = db
    .selectFrom('journal')
    .select('seq')
    .where('seq', '=', original.latestSeq)
    .where('at', '>', now - clinic.noticeDelaySeconds * 1000);
  return (await recent.executeTakeFirst())?.seq;
}
