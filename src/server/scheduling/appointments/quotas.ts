/** How much of the calendar one account may take for itself. */
import { isOpen } from '../../../contract/status.js';
import { householdOf } from '../../directory/patients/households.js';
import { isIndexedByRow } from '../../journal/entries.js';
import type { Write } from '../../journal/write.js';
import { precompiled } from '../../platform/database/precompiled.js';
import type { Db } from '../../platform/database/tables.js';
import { CallUs } from '../../platform/languages/call-us.js';
import { Problem } from '../../platform/problems/problem.js';
import { isNotOver } from './conditions.js';
import type { AppointmentRow } from './table.js';

// With the status in the `where`, PostgreSQL would read the index of all waiting requests.
const notOver = precompiled((db, { patientId, now }: { patientId: string; now: number }) =>
  db
    .selectFrom('appointments')
    .select(['id', 'status'])
    .where('patientId', 'in', householdOf(db, patientId))
    .where(isNotOver(now)),
);

/** The ids, of those given, of the visits that a patient booked, and not staff or an API key. */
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
      `You have as many requests awaiting confirmation as the clinic allows (${clinic.maxOpenRequests}). Wait for an answer, or cancel one.`,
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
