/**
 * A visit's next is the follow-up that was scheduled from it, or else any later visit of the same
 * type. So a series needs no recall, and nor does a patient who has booked by themselves.
 */
import { sql, type SqlBool } from 'kysely';
import { batchesOf } from '../../platform/database/batches.js';
import type { Db } from '../../platform/database/tables.js';
import { Problem } from '../../platform/problems/problem.js';
import { appointmentStands } from './conditions.js';
import type { AppointmentRow } from './table.js';

const isNext = sql<SqlBool>`next."patientId" = appointments."patientId" and next.start > appointments.start
  and (next."followsId" = appointments.id or next."visitTypeId" = appointments."visitTypeId")
  and next.status in ('waiting', 'confirmed', 'arrived', 'completed')`;

export const hasNext = sql<SqlBool>`exists (select 1 from appointments as next where ${isNext})`;

type Next = Pick<AppointmentRow, 'start' | 'resourceId' | 'status'>;

/** By the id of the visit that each follows. */
export async function nextVisitsOf(db: Db, rows: AppointmentRow[]): Promise<Map<string, Next>> {
  const nexts = new Map<string, Next>();
  for (const ids of batchesOf(rows.filter(({ followUp }) => followUp).map(({ id }) => id))) {
    const found = await db
      .selectFrom('appointments')
      .innerJoin('appointments as next', (join) => join.on(isNext))
      .select(['appointments.id', 'next.start', 'next.resourceId', 'next.status'])
      .where('appointments.id', 'in', ids)
      .orderBy('next.start', 'desc')
      .execute();
    for (const next of found) nexts.set(next.id, next);
  }
  return nexts;
}

export function alreadyHasNext(): Problem {
  return new Problem('already-exists', 'That visit has its next one booked already.');
}

/** The database refuses a second follow-up of one visit anyway. Checking first gives a readable refusal. */
export async function assertOnlyNext(
  db: Db,
  { id, followsId, status }: AppointmentRow,
): Promise<void> {
  if (!followsId || status === 'no-show') return;
  const other = await db
    .selectFrom('appointments')
    .select('id')
    .where('followsId', '=', followsId)
    .where('id', '<>', id)
    .where(appointmentStands)
    .executeTakeFirst();
  if (other) throw alreadyHasNext();
}
