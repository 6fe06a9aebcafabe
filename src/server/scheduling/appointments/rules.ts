/** What every change to an appointment must pass, whether it is an action, its undo or its redo. */
import { addPeriod } from '../../../contract/periods.js';
import { runsCalendar } from '../../../contract/permissions.js';
import { isLive } from '../../../contract/status.js';
import { withValues } from '../../journal/changes.js';
import type { Write } from '../../journal/write.js';
import { together } from '../../platform/database/pipeline.js';
import type { OpenScope } from '../../platform/scope/context.js';
import { assertAhead } from '../free-time/ahead.js';
import { slotsUnder } from '../free-time/runs.js';
import { hasSameTime } from '../free-time/spans.js';
import type { SlotRow } from '../slots/table.js';
import { assertOnlyNext } from './next-visit.js';
import { type Choices, placeVisit } from './place.js';
import { assertWithinPolicy } from './policy.js';
import { isAtProposedTime } from './proposal.js';
import { assertWithinQuotas } from './quotas.js';
import type { AppointmentRow } from './table.js';
import { assertCanKeep, assertCanTake } from './take-time.js';

/** True if the change takes time that the appointment did not hold before. */
export function takesTime(before: AppointmentRow | null, after: AppointmentRow): boolean {
  if (!isLive(after.status)) return false;
  if (!before || !isLive(before.status)) return true;
  return !hasSameTime(before, after) || before.squeezeIn !== after.squeezeIn;
}

export async function insertAppointment(
  write: Write,
  booking: AppointmentRow,
  choices: Choices = {},
): Promise<AppointmentRow> {
  const slots = await slotsUnder(write.db, booking);
  const row = await placeVisit(
    write,
    { ...booking, dueOn: dueOnOf(write, booking) },
    slots,
    choices,
  );
  await assertAllowed(write, null, row, slots);
  await write.insertRows('appointments', [row]);
  return row;
}

/** Values with a `start` are a move, which settles anew whatever `choices` leave open. */
export async function updateAppointment(
  write: Write,
  before: AppointmentRow,
  values: Partial<AppointmentRow>,
  choices: Choices = {},
): Promise<AppointmentRow> {
  const {
    start = before.start,
    followUp = before.followUp,
    resourceId = before.resourceId,
  } = values;
  // A new start resets `attending`, which was said of the old time. An undo passes its own values, which win.
  const ofNewTime = start !== before.start && {
    attending: 0 as const,
    dueOn: dueOnOf(write, { ...before, start, followUp }),
  };
  // Whoever is handed to a colleague waits again, until that colleague calls them.
  const ofNewHost = resourceId !== before.resourceId && { calledAt: null };
  let after = withValues({ ...before, ...ofNewTime, ...ofNewHost }, values);
  const slots = await slotsUnder(write.db, after);
  if (values.start !== undefined && !write.original) {
    const stays = hasSameTime(before, after) && {
      siteId: before.siteId,
      squeezeIn: before.squeezeIn === 1,
    };
    after = await placeVisit(write, after, slots, withValues<Choices>({ ...stays }, choices));
  }
  await assertAllowed(write, before, after, slots);
  return write.replace('appointments', before, after);
}

export function dueOnOf({ time }: OpenScope, { start, followUp }: AppointmentRow): string | null {
  return followUp && addPeriod(time.dateAt(start), followUp);
}

async function assertAllowed(
  write: Write,
  before: AppointmentRow | null,
  after: AppointmentRow,
  slots: SlotRow[],
): Promise<void> {
  const isPatient = write.actor.role === 'patient';
  const isNewlyLive = isLive(after.status) && !(before && isLive(before.status));
  relyOnSlots(write, after, slots);
  await together(
    assertTimeIsGood(write, before, after, slots),
    isLive(after.status) && assertOnlyNext(write.db, after),
    isPatient && isNewlyLive && assertWithinQuotas(write, after),
  );
}

/**
 * A patient, or a doctor on a colleague's calendar, can book only on slots. The slots are recorded with the write,
 * so that an undo or a redo is refused if they have since been moved or deleted.
 */
function relyOnSlots(write: Write, row: AppointmentRow, slots: SlotRow[]): void {
  if (runsCalendar(write.actor, row.resourceId)) return;
  assertAhead(write, row);
  write.relyOn('slots', slots);
}

async function assertTimeIsGood(
  write: Write,
  before: AppointmentRow | null,
  after: AppointmentRow,
  slots: SlotRow[],
): Promise<void> {
  let isOffered = false;
  if (takesTime(before, after)) isOffered = await assertCanTake(write, after, slots);
  else if (before && isLive(after.status)) await assertCanKeep(write, before, after, slots);
  // What the clinic has offered or proposed is exempt from the rules about how soon and how far ahead a patient may book.
  if (write.actor.role === 'patient' && !isOffered && !isAtProposedTime(before, after))
    assertWithinPolicy(write, before, after);
}
