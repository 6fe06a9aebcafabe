/** What every change to an appointment must pass, whether it is an action, its undo or its redo. */
import { addPeriod } from '../../../contract/periods.js';
import { runsCalendar } from '../../../contract/permissions.js';
import { isLive } from '../../../contract/status.js';
import { withValues } from '../../journal/changes.js';
import type { Write } from '../../journal/write.js';
import type { OpenScope } from '../../platform/scope/context.js';
import { assertAhead } from '../free-time/ahead.js';
import { slotsUnder } from '../free-time/runs.js';
import { assertOnlyNext } from './next-visit.js';
import { assertWithinPolicy } from './policy.js';
import { assertWithinQuotas } from './quotas.js';
import type { AppointmentRow } from './table.js';
import { assertCanKeep, assertCanTake } from './take-time.js';

/** True if the change claims time that the appointment did not hold. */
export function takesTime(before: AppointmentRow | null, after: AppointmentRow): boolean {
  if (!isLive(after.status)) return false;
  if (!before || !isLive(before.status)) return true;
  return (['resourceId', 'start', 'end'] as const).some((key) => before[key] !== after[key]);
}

export async function insertAppointment(
  write: Write,
  booking: AppointmentRow,
): Promise<AppointmentRow> {
  const row = { ...booking, dueOn: dueOnOf(write, booking) };
  await assertAllowed(write, null, row);
  await write.insertRows('appointments', [row]);
  return row;
}

export async function updateAppointment(
  write: Write,
  before: AppointmentRow,
  values: Partial<AppointmentRow>,
): Promise<AppointmentRow> {
  const { start = before.start } = values;
  // Whoever said that they would come said so of the old time. An undo brings its own values.
  const ofNewTime = start !== before.start && {
    attending: 0 as const,
    dueOn: dueOnOf(write, { ...before, start }),
  };
  const after = withValues({ ...before, ...ofNewTime }, values);
  await assertAllowed(write, before, after);
  return write.replace('appointments', before, after);
}

export function dueOnOf({ time }: OpenScope, { start, followUp }: AppointmentRow): string | null {
  return followUp && addPeriod(time.dateAt(start), followUp);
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
  let isOffered = false;
  if (takesTime(before, after)) isOffered = await assertCanTake(write, after);
  else if (before && isLive(after.status)) await assertCanKeep(write, before, after);
  if (isLive(after.status)) await assertOnlyNext(write.db, after);
  if (write.actor.role !== 'patient') return;
  // The clinic's own offer goes before its rules about how soon and how far ahead.
  if (!isOffered) assertWithinPolicy(write, before, after);
  if (isLive(after.status) && !(before && isLive(before.status)))
    await assertWithinQuotas(write, after);
}
