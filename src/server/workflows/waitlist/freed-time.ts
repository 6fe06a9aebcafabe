/**
 * The time that a write frees. While offers are open it is also noted in `freedTimes`, because their patients
 * cannot be offered it now, and get their turn at it when their offer ends.
 */
import { groupBy } from '../../../contract/group-by.js';
import { isLive } from '../../../contract/status.js';
import { type Change, changesTo } from '../../journal/changes.js';
import type { Database } from '../../platform/database/connect.js';
import { insertMany } from '../../platform/database/insert-many.js';
import type { Db, Span, Tables } from '../../platform/database/tables.js';
import type { OpenScope } from '../../platform/scope/context.js';
import { takesTime } from '../../scheduling/appointments/rules.js';
import type { AppointmentRow } from '../../scheduling/appointments/table.js';
import { calendarsOf, othersOf } from '../../scheduling/free-time/others.js';
import { type Placed, withTravel } from '../../scheduling/free-time/spans.js';
import { offerIsOpen } from './conditions.js';

export interface Freed extends Span {
  /** Null for every calendar. */
  resourceId: string | null;
  /** The patient who has given the time up. */
  leftBy: string | null;
}

declare module '../../platform/database/tables.js' {
  interface Tables {
    /** `afterSeq` is the last journal entry before the write that freed the time. */
    freedTimes: Freed & { afterSeq: number };
  }
}

/** The time that one write freed. Each waiting patient gets one turn at being offered it. */
export interface Turn {
  afterSeq: number;
  freed: Freed[];
  /** What staff have taken from the whole waitlist since. */
  released?: Placed[];
}

export function freed(
  { resourceId, start, end }: Omit<Freed, 'leftBy'>,
  leftBy: string | null = null,
): Freed {
  return { resourceId, start, end, leftBy };
}

/** The calendars on which a change has left some of the visit's time. */
function calendarsLeft(before: AppointmentRow, after: AppointmentRow | null): string[] {
  if (!isLive(before.status)) return [];
  if (!after || takesTime(after, before) || before.travelMinutes > after.travelMinutes)
    return calendarsOf(before);
  return othersOf(before).filter((id) => !othersOf(after).includes(id));
}

export function freedBy(changes: Change[]): Freed[] {
  return [
    ...changesTo('appointments', changes).flatMap(({ before, after }) =>
      before
        ? calendarsLeft(before, after).map((resourceId) =>
            freed({ ...withTravel(before), resourceId }, before.patientId),
          )
        : [],
    ),
    ...changesTo('slots', changes).flatMap(({ after }) => (after ? freed(after) : [])),
    ...changesTo('blocks', changes).flatMap(({ before }) => (before ? freed(before) : [])),
    ...changesTo('offers', changes).flatMap(({ after }) =>
      after && ['declined', 'lapsed', 'withdrawn'].includes(after.state)
        ? calendarsOf(after).map((resourceId) => freed({ ...after, resourceId }, after.leftBy))
        : [],
    ),
  ];
}

/** Stores the freed time if a patient with an open offer has yet to be considered for it. */
export async function noteForHolders(
  database: Database,
  { afterSeq, freed: spans }: Turn,
): Promise<void> {
  const holder = database.db
    .selectFrom('offers')
    .select('id')
    .where(offerIsOpen)
    .where('seenSeq', '<', afterSeq)
    .limit(1);
  if (spans.length === 0 || !(await holder.executeTakeFirst())) return;

  // A generation frees thousands of slots, which come down to one row for each shift.
  const rows: Tables['freedTimes'][] = [];
  for (const alike of groupBy(
    spans,
    ({ resourceId, leftBy }) => `${resourceId ?? ''} ${leftBy ?? ''}`,
  ).values()) {
    let last: Tables['freedTimes'] | undefined;
    for (const span of alike.sort((a, b) => a.start - b.start)) {
      if (last && span.start <= last.end) last.end = Math.max(last.end, span.end);
      else rows.push((last = { ...span, afterSeq }));
    }
  }
  await insertMany(database, 'freedTimes', rows);
}

/** The turns that have come up since a journal entry, oldest first. */
export async function turnsSince({ db, now }: OpenScope, seq: number): Promise<Turn[]> {
  const rows = await db
    .selectFrom('freedTimes')
    .selectAll()
    .where('afterSeq', '>', seq)
    .where('end', '>', now)
    .orderBy('afterSeq')
    .execute();
  const released = await db
    .selectFrom('offers')
    .select(['resourceId', 'start', 'end'])
    .where('start', '>', now)
    .where('state', '=', 'released')
    .execute();
  return [...groupBy(rows, ({ afterSeq }) => afterSeq)].map(([afterSeq, spans]) => ({
    afterSeq,
    freed: spans,
    released,
  }));
}

export async function forgetPastFreedTimes(db: Db, now: number): Promise<void> {
  await db.deleteFrom('freedTimes').where('end', '<', now).execute();
}

/** For a change of zone, after which the free slots are at other instants. */
export async function shiftFreedTimes(
  database: Database,
  shift: (span: Span) => Span,
): Promise<void> {
  const rows = await database.db.deleteFrom('freedTimes').returningAll().execute();
  await insertMany(
    database,
    'freedTimes',
    rows.map((row) => ({ ...row, ...shift(row) })),
  );
}
