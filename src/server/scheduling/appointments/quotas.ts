/** How much of the calendar one account may take for itself. */
import { type RawBuilder, sql, type SqlBool } from 'kysely';
import { isOpen } from '../../../contract/status.js';
import { isIndexedByRow } from '../../journal/entries.js';
import type { Write } from '../../journal/write.js';
import { precompiled } from '../../platform/database/precompiled.js';
import { LONGEST_SPAN } from '../../platform/database/spans.js';
import type { Db } from '../../platform/database/tables.js';
import { CallUs } from '../../platform/languages/call-us.js';
import { Problem } from '../../platform/problems/problem.js';
import type { AppointmentRow } from './table.js';

/** A link has no account, and counts with that of its patient. One who has none counts alone. */
function householdOf(patientId: string): RawBuilder<SqlBool> {
  return sql`appointments."patientId" in (select cast(${patientId} as text) union all select id from patients
    where "accountId" = (select "accountId" from patients where id = ${patientId}))`;
}

// With the status in the `where`, PostgreSQL would read the small index of all waiting requests, and
// take any two requests for rivals.
const notOver = precompiled((db, { patientId, now }: { patientId: string; now: number }) =>
  db
    .selectFrom('appointments')
    .select(['id', 'status'])
    .where(householdOf(patientId))
    .where('start', '>', sql<number>`cast(${now} as bigint) - ${sql.lit(LONGEST_SPAN)}`)
    .where('end', '>', now),
);

/** Those of the visits that no member of staff and no key booked. */
async function selfBooked(db: Db, ids: string[]): Promise<string[]> {
  const made = await db
    .selectFrom('journalChanges')
    .innerJoin('journal', 'seq', 'entrySeq')
    .leftJoin('staff', 'staff.id', 'accountId')
    .leftJoin('apiKeys', 'apiKeys.id', 'accountId')
    .select('rowId')
    .where('rowId', 'in', ids)
    .where(isIndexedByRow)
    .where('before', 'is', null)
    .where('staff.id', 'is', null)
    .where('apiKeys.id', 'is', null)
    .where((eb) => eb('accountId', 'is not', null).or('via', 'is not', null))
    .execute();
  return made.map(({ rowId }) => rowId);
}

/** For a visit that a patient books, or brings back by an undo or a redo. */
export async function assertWithinQuotas(
  { db, now, clinic, original }: Write,
  visit: AppointmentRow,
): Promise<void> {
  const others = (await notOver(db, { patientId: visit.patientId, now })).filter(({ status }) =>
    isOpen(status),
  );
  if (
    visit.status === 'waiting' &&
    others.filter(({ status }) => status === 'waiting').length >= clinic.maxOpenRequests
  ) {
    throw new Problem(
      'too-many-open',
      `You have as many requests waiting as the clinic allows (${clinic.maxOpenRequests}). Wait for an answer, or cancel one.`,
    );
  }

  const most = Math.max(clinic.maxUpcoming, clinic.maxOpenRequests);
  // Few accounts come near the limit, and only those pay for a look at the journal.
  if (others.length < most) return;
  if (original && (await selfBooked(db, [visit.id])).length === 0) return;
  if (
    (
      await selfBooked(
        db,
        others.map(({ id }) => id),
      )
    ).length >= most
  ) {
    throw new CallUs(
      'too-many-upcoming',
      `You have as many upcoming appointments as can be booked online (${most}).`,
      clinic.phone,
    );
  }
}
