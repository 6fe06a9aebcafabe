/** What every change to an appointment must pass, whether it is an action, its undo or its redo. */
import { runsCalendar } from '../../contract/permissions.js';
import { isLive } from '../../contract/status.js';
import { shortMomentInWords } from '../../contract/wording.js';
import { appointmentIsLive, overlapping } from '../database/spans.js';
import type { AppointmentRow } from '../database/tables.js';
import type { Write } from '../journal/write.js';
import { Problem } from '../problem.js';
import { slotsUnder } from '../slots/queries.js';
import { assertAhead } from '../time/ahead.js';

/** True if the change claims time that the appointment did not hold. */
export function takesTime(before: AppointmentRow | null, after: AppointmentRow): boolean {
  if (!isLive(after.status)) return false;
  if (!before || !isLive(before.status)) return true;
  return (['resourceId', 'start', 'end'] as const).some((key) => before[key] !== after[key]);
}

export async function insertAppointment(
  write: Write,
  row: AppointmentRow,
): Promise<AppointmentRow> {
  await assertAllowed(write, null, row);
  await write.insertRows('appointments', [row]);
  return row;
}

export async function updateAppointment(
  write: Write,
  before: AppointmentRow,
  values: Partial<AppointmentRow>,
): Promise<AppointmentRow> {
  await assertAllowed(write, before, { ...before, ...values });
  return write.update('appointments', before, values);
}

async function assertAllowed(
  write: Write,
  before: AppointmentRow | null,
  after: AppointmentRow,
): Promise<void> {
  if (!runsCalendar(write.actor, after.resourceId)) {
    // A patient, or a doctor on a colleague's calendar, has only what the slots offer. So they
    // cannot win back by undo a time that has since been taken off offer.
    assertAhead(write, after);
    write.relyOn('slots', await slotsUnder(write.db, after));
  }
  if (takesTime(before, after)) await assertNoClash(write, after);
}

/** The database refuses an overlap anyway. This finds it first, to say why in words. */
async function assertNoClash(write: Write, row: AppointmentRow): Promise<void> {
  const clashes = await write.db
    .selectFrom('appointments')
    .innerJoin('patients', 'patients.id', 'patientId')
    .select(['resourceId', 'start', 'patients.name'])
    .where((eb) => eb('resourceId', '=', row.resourceId).or('patientId', '=', row.patientId))
    .where('appointments.id', '<>', row.id)
    .where(overlapping('appointments', row))
    .where(appointmentIsLive)
    .execute();

  const rival = clashes.find((clash) => clash.resourceId === row.resourceId);
  if (rival && runsCalendar(write.actor, row.resourceId)) {
    const when = shortMomentInWords(write.time.format(rival.start));
    throw new Problem('overlap', `That time is taken: ${rival.name} is booked on ${when}.`);
  }
  if (rival) throw slotTaken();
  if (clashes[0]) {
    throw new Problem('patient-busy', `${clashes[0].name} has another appointment at that time.`);
  }
}

export function slotTaken(): Problem {
  return new Problem('slot-taken', 'That time has been taken. Please choose another.');
}
