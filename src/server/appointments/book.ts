import { runsCalendar } from '../../contract/permissions.js';
import type {
  Appointment,
  NewAppointment,
  SlotRequest,
} from '../../contract/schemas/appointments.js';
import type { AppointmentRow, Span } from '../database/tables.js';
import { newRow, type Write } from '../journal/write.js';
import { findPatient } from '../patients/queries.js';
import { assertVersion, Problem } from '../problem.js';
import { assertResourcesExist } from '../resources/queries.js';
import { findSlot, slotsUnder } from '../slots/queries.js';
import { splitByBooking } from '../slots/rules.js';
import { assertAhead } from '../time/ahead.js';
import { readSpan } from '../time/read-times.js';
import { describeAppointment } from './queries.js';
import { insertAppointment, slotTaken } from './rules.js';

type Claim = Pick<
  AppointmentRow,
  'resourceId' | 'patientId' | 'start' | 'end' | 'status' | 'reason'
>;

export function newAppointmentRow(claim: Claim, createdAt: number): AppointmentRow {
  return newRow<'appointments'>({
    ...claim,
    statusReason: '',
    staffNote: '',
    withdrawn: 0,
    createdAt,
  });
}

/** Asks for a free slot. The appointment waits for the doctor, and holds the time meanwhile. */
export async function requestSlot(
  write: Write,
  slotId: string,
  { patientId, reason = '', version }: SlotRequest,
): Promise<Appointment> {
  const slot = await findSlot(write.db, slotId);
  assertVersion(slot, version);
  assertAhead(write, slot);
  if ((await splitByBooking(write.db, [slot])).booked.length > 0) throw slotTaken();
  const { resourceId, start, end } = slot;
  return claimTime(write, { resourceId, start, end, patientId, reason, status: 'waiting' });
}

/** Staff book a confirmed appointment, on slots or off them. */
export async function bookAppointment(write: Write, input: NewAppointment): Promise<Appointment> {
  const { resourceId, patientId, reason = '' } = input;
  const place = { resourceId, ...readSpan(write.time, input) };
  await assertResourcesExist(write.db, [resourceId]);
  assertAhead(write, place);
  if (!runsCalendar(write.actor, resourceId) && !covers(await slotsUnder(write.db, place), place)) {
    throw new Problem('forbidden', 'On a colleague’s calendar you can book free slots only.');
  }
  return claimTime(write, { ...place, patientId, reason, status: 'confirmed' });
}

async function claimTime(write: Write, claim: Claim): Promise<Appointment> {
  await findPatient(write, claim.patientId);
  const row = await insertAppointment(write, newAppointmentRow(claim, write.now));
  return describeAppointment(write, row);
}

function covers(slotsInOrder: Span[], { start, end }: Span): boolean {
  const reach = slotsInOrder.reduce((at, slot) => (slot.start <= at ? slot.end : at), start);
  return reach >= end;
}
