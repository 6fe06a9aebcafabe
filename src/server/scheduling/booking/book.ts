import { randomUUID } from 'node:crypto';
import { LIMITS } from '../../../contract/limits.js';
import { runsCalendar } from '../../../contract/permissions.js';
import type {
  Appointment,
  ChecklistItem,
  NewAppointment,
  SlotRequest,
} from '../../../contract/schemas/appointments.js';
import type { VisitType } from '../../../contract/schemas/visit-types.js';
import { FIRST_SITE } from '../../../contract/sites.js';
import type { AppointmentStatus } from '../../../contract/status.js';
import { MINUTE } from '../../../contract/wall-clock.js';
import { assertConsent } from '../../directory/patients/consent.js';
import { findPatient } from '../../directory/patients/queries.js';
import { findResource } from '../../directory/resources/queries.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import {
  assertOffers,
  findBookableType,
  findVisitType,
  toVisitType,
} from '../../directory/visit-types/queries.js';
import type { Write } from '../../journal/write.js';
import { together } from '../../platform/database/pipeline.js';
import type { Span } from '../../platform/database/tables.js';
import { assertVersion, fieldProblem, notFound, Problem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { readSpan } from '../../platform/time/read-times.js';
import type { Choices } from '../appointments/place.js';
import { describeAppointment } from '../appointments/queries.js';
import { insertAppointment } from '../appointments/rules.js';
import { type AppointmentRow, NO_CARE } from '../appointments/table.js';
import { newVideoRoom } from '../appointments/video.js';
import { assertAhead } from '../free-time/ahead.js';
import { forPatients } from '../free-time/eligibility.js';
import { assertFits, endAt } from '../free-time/fits.js';
import { isOnSlots } from '../free-time/runs.js';
import { findSlotWithResource } from '../slots/queries.js';
import type { SlotRow } from '../slots/table.js';

type Care = Partial<Pick<AppointmentRow, keyof typeof NO_CARE | 'mode' | 'videoRoom'>>;
type Booking = Care &
  Partial<Pick<AppointmentRow, 'arrivedAt'>> &
  Pick<
    AppointmentRow,
    'resourceId' | 'patientId' | 'visitTypeId' | 'start' | 'end' | 'status' | 'reason'
  >;

const UNBOOKED = {
  ...NO_CARE,
  siteId: FIRST_SITE,
  otherResourceIds: '[]',
  squeezeIn: 0,
  mode: 'in-person',
  videoRoom: null,
  arrivedAt: null,
  calledAt: null,
  attending: 0,
  statusReason: '',
  cancelledBy: null,
  proposal: null,
  staffNote: '',
  withdrawn: 0,
} as const;

export function newAppointmentRow(booking: Booking, createdAt: number): AppointmentRow {
  return Object.assign({ id: randomUUID(), version: 1, createdAt }, UNBOOKED, booking);
}

/** Asks for a free slot. The appointment holds the time while it waits for the doctor. */
export async function requestSlot(
  write: Write,
  slotId: string,
  input: SlotRequest,
): Promise<Appointment> {
  const { patientId, reason = '' } = input;
  const [slot, resource] = await findSlotWithResource(write.db, slotId);
  const [, end] = await together(
    assertMayRequest(write, resource, { patientId, reason }),
    endOfRequest(write, resource, slot, input),
  );

  return insertBooking(write, {
    resourceId: resource.id,
    start: slot.start,
    end,
    patientId,
    reason,
    status: statusOfRequest(write),
    visitTypeId: input.visitTypeId ?? null,
  });
}

/** Refuses a visit that does not fit at the slot. */
async function endOfRequest(
  write: Write,
  resource: ResourceRow,
  slot: SlotRow,
  input: SlotRequest,
): Promise<number> {
  assertVersion(slot, input.version);
  assertAhead(write, slot);
  const type = await typeFor(write, input, resource);
  const shape = {
    length: type && type.minutes * MINUTE,
    needs: type?.needs,
    eligibility: forPatients(write, type?.id),
  };
  await assertFits(write, resource, slot, shape);
  return endAt(slot, shape);
}

export function statusOfRequest({ clinic }: Scope): AppointmentStatus {
  return clinic.autoConfirm ? 'confirmed' : 'waiting';
}

export async function assertMayRequest(
  scope: Scope,
  resource: ResourceRow,
  { patientId, reason }: Pick<Booking, 'patientId' | 'reason'>,
): Promise<void> {
  const isPatient = scope.actor.role === 'patient';
  if (isPatient && !resource.online) throw notFound('slot');
  await findPatient(scope, patientId);
  await assertConsent(scope, patientId);
  if (isPatient && scope.clinic.reasonRequired && !reason)
    throw fieldProblem('reason', 'Enter a reason for the visit.');
}

/** Staff book a confirmed appointment, on slots or off them. */
export async function bookAppointment(
  write: Write,
  input: NewAppointment,
  care: Care = {},
): Promise<Appointment> {
  const { siteId, squeezeIn } = input;
  return insertBooking(
    write,
    { ...(await bookingOf(write, input)), ...care },
    { siteId, squeezeIn },
  );
}

export async function bookingOf(write: Write, input: NewAppointment): Promise<Booking> {
  const { resourceId, patientId, reason = '', address = '' } = input;
  const span = readSpan(write.time, input);
  const resource = await findResource(write.db, resourceId);
  await findPatient(write, patientId);
  assertAhead(write, span);
  await assertMayBook(write, resource, span);
  const visitTypeId = (await typeFor(write, input, resource))?.id ?? null;
  const travelMinutes = address ? (input.travelMinutes ?? LIMITS.usualTravelMinutes) : 0;
  return {
    resourceId,
    ...span,
    patientId,
    reason,
    visitTypeId,
    address,
    travelMinutes,
    status: 'confirmed',
  };
}

export async function assertMayBook(
  scope: Scope,
  resource: ResourceRow,
  span: Span,
): Promise<void> {
  if (!runsCalendar(scope.actor, resource.id) && !(await isOnSlots(scope, resource, span))) {
    throw new Problem('forbidden', 'On a colleague’s calendar you can book free slots only.');
  }
}

export async function typeFor(
  write: Write,
  { visitTypeId, address }: { visitTypeId?: string | null; address?: string },
  resource: ResourceRow,
): Promise<VisitType | undefined> {
  if (!visitTypeId) return undefined;
  const type = await findBookableType(write, visitTypeId);
  assertOffers(type, resource);
  if (type.homeVisit && !address)
    throw fieldProblem('address', 'Enter the address of the home visit.');
  if (address && type.mode !== 'in-person')
    throw fieldProblem('address', 'A home visit is in person.');
  return type;
}

/** The visit gets its own checklist, follow-up period and mode, so that later edits to the type leave it alone. */
export function careFrom(type: VisitType | undefined): Care {
  const items = type?.checklist.map((text): ChecklistItem => ({ text, done: false }));
  return {
    checklist: JSON.stringify(items ?? []),
    followUp: type?.followUp ?? null,
    mode: type?.mode ?? 'in-person',
    videoRoom: type?.mode === 'video' ? newVideoRoom() : null,
  };
}

export async function insertBooking(
  write: Write,
  booking: Booking,
  choices?: Choices,
): Promise<Appointment> {
  const type = booking.visitTypeId
    ? toVisitType(await findVisitType(write.db, booking.visitTypeId))
    : undefined;
  const row = newAppointmentRow({ ...booking, ...careFrom(type) }, write.now);
  return describeAppointment(write, await insertAppointment(write, row, choices));
}
