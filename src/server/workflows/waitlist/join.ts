import { LIMITS } from '../../../contract/limits.js';
import type { VersionQuery } from '../../../contract/schemas/common.js';
import type { NewWaitlistEntry, WaitlistEntry } from '../../../contract/schemas/waitlist.js';
import { canBecome } from '../../../contract/status.js';
import { DAY } from '../../../contract/wall-clock.js';
import { findDepartment } from '../../directory/departments/queries.js';
import { assertConsent } from '../../directory/patients/consent.js';
import { findPatient } from '../../directory/patients/queries.js';
import { findResource } from '../../directory/resources/queries.js';
import { assertOffers, findBookableType } from '../../directory/visit-types/queries.js';
import { insertRecord, updateRecord } from '../../journal/records.js';
import { newRow, type NewRow, type Write } from '../../journal/write.js';
import type { Span } from '../../platform/database/tables.js';
import {
  assertNotArchived,
  assertVersion,
  fieldProblem,
  notFound,
  Problem,
} from '../../platform/problems/problem.js';
import { checkedRange, readInstant } from '../../platform/time/read-times.js';
import { assertSelfService, bookingWindow } from '../../scheduling/appointments/policy.js';
import { findAppointment } from '../../scheduling/appointments/queries.js';
import type { AppointmentRow } from '../../scheduling/appointments/table.js';
import { describeWaitlistEntry, findWaitlistEntry } from './queries.js';
import { type WaitlistRow, waitlistTable } from './table.js';

export async function joinWaitlist(write: Write, input: NewWaitlistEntry): Promise<WaitlistEntry> {
  const wanted = await checkedEntry(write, input);
  const { last } = await write.db
    .selectFrom('waitlist')
    .select((eb) => eb.fn.max<number | null>('place').as('last'))
    .executeTakeFirstOrThrow();
  const row = newRow<'waitlist'>({
    ...wanted,
    state: 'waiting',
    place: (last ?? 0) + 1,
    createdAt: write.now,
  });
  await insertRecord(write, waitlistTable, row);
  return describeWaitlistEntry(write, row.id);
}

/** For a redo: the waitlist entry must be one that could be asked for today. */
export async function assertCouldJoin(write: Write, row: WaitlistRow): Promise<void> {
  await checkedEntry(write, {
    patientId: row.patientId,
    resourceId: row.resourceId ?? undefined,
    departmentId: row.departmentId ?? undefined,
    visitTypeId: row.visitTypeId ?? undefined,
    appointmentId: row.appointmentId ?? undefined,
    from: new Date(row.start).toISOString(),
    to: new Date(row.end).toISOString(),
  });
}

async function checkedEntry(
  write: Write,
  input: NewWaitlistEntry,
): Promise<Omit<NewRow<'waitlist'>, 'state' | 'place' | 'createdAt'>> {
  const { patientId, timeFrom = null, timeTo = null } = input;
  await findPatient(write, patientId);
  if (!input.appointmentId) await assertConsent(write, patientId);
  if (timeTo && timeTo <= (timeFrom ?? '00:00'))
    throw fieldProblem('timeTo', 'The latest time must come after the earliest.');
  const later = input.appointmentId ? await findLater(write, input.appointmentId, patientId) : null;
  return {
    ...(await wishOf(write, input, later)),
    ...rangeOf(write, input, later),
    ...{ patientId, timeFrom, timeTo },
    appointmentId: later?.id ?? null,
  };
}

export async function leaveWaitlist(
  write: Write,
  id: string,
  { version }: VersionQuery,
): Promise<void> {
  const row = await findWaitlistEntry(write, id);
  assertVersion(row, version);
  if (row.state === 'waiting') await updateRecord(write, waitlistTable, row, { state: 'left' });
}

async function findLater(write: Write, id: string, patientId: string): Promise<AppointmentRow> {
  const later = await findAppointment(write, id);
  if (later.patientId !== patientId)
    throw fieldProblem('appointmentId', 'That appointment is another patient’s.');
  if (!canBecome(later.status, 'cancelled') || later.start <= write.now) {
    throw new Problem(
      'illegal-status',
      'Only an appointment that is still ahead can be brought forward.',
    );
  }
  await assertSelfService(write, later);
  return later;
}

/** Asking for something earlier means the same visit, and unless said otherwise the same doctor. */
async function wishOf(
  write: Write,
  input: NewWaitlistEntry,
  later: AppointmentRow | null,
): Promise<Pick<WaitlistRow, 'resourceId' | 'departmentId' | 'visitTypeId'>> {
  const departmentId = input.departmentId
    ? (await findDepartment(write.db, input.departmentId)).id
    : null;
  const resourceId = input.resourceId ?? (departmentId ? null : (later?.resourceId ?? null));
  const type =
    input.visitTypeId && !later ? await findBookableType(write, input.visitTypeId) : undefined;
  if (type?.homeVisit || later?.address)
    throw new Problem('not-offered', 'The waitlist is not for home visits.');
  if (resourceId) {
    const resource = await findResource(write.db, resourceId);
    if (write.actor.role === 'patient' && !resource.online) throw notFound('calendar');
    assertNotArchived(resource);
    if (type) assertOffers(type, resource);
  }
  return {
    resourceId,
    departmentId: resourceId ? null : departmentId,
    visitTypeId: later?.visitTypeId ?? type?.id ?? null,
  };
}

function rangeOf(write: Write, { from, to }: NewWaitlistEntry, later: AppointmentRow | null): Span {
  const { time, now, actor, clinic } = write;
  if (!to && !later) throw fieldProblem('to', 'Enter the last day that would do.');
  const start = from ? readInstant(time, from, 'from') : now;
  // With no end of its own, the range follows the appointment if that moves.
  const end = to ? readInstant(time, to, 'to') : start + LIMITS.rangeDays * DAY;
  if (end <= now)
    throw fieldProblem(
      'to',
      'That time has passed. Choose days that are still ahead.',
      'in-the-past',
    );
  if (later && start >= later.start)
    throw fieldProblem('from', 'Choose a day before the appointment.');
  if (actor.role === 'patient' && start >= bookingWindow(write).end) {
    throw fieldProblem(
      'from',
      `You can book up to ${clinic.horizonDays} days ahead.`,
      'too-far-ahead',
    );
  }
  return checkedRange(start, end, 'to');
}
