/** A whole group is moved or cancelled in one action, and its slot goes with it. */
import { runsCalendar } from '../../../contract/permissions.js';
import type { Appointment, StatusChange } from '../../../contract/schemas/appointments.js';
import type { GroupMove } from '../../../contract/schemas/slots.js';
import { findResource } from '../../directory/resources/queries.js';
import { type Change, changesTo } from '../../journal/changes.js';
import type { Entry } from '../../journal/history.js';
import { revertRows } from '../../journal/undo/revert.js';
import type { Write } from '../../journal/write.js';
import { overlapping } from '../../platform/database/spans.js';
import { assertNotArchived, assertVersion, Problem } from '../../platform/problems/problem.js';
import { readSpan } from '../../platform/time/read-times.js';
import { describeAppointment } from '../appointments/queries.js';
import type { AppointmentRow } from '../appointments/table.js';
import { changeStatus } from '../booking/change-status.js';
import { namingPatient } from '../booking/decisions.js';
import { moveAppointment } from '../booking/move.js';
import { assertAhead } from '../free-time/ahead.js';
import { slotsUnder } from '../free-time/runs.js';
import { hasSameTime, spanAround } from '../free-time/spans.js';
import { slotMovedTo } from '../slots/move.js';
import { findSlot } from '../slots/queries.js';
import { revertSlots } from '../slots/revert.js';
import { assertMayEditSlots, assertRoomFor, assertUnbooked } from '../slots/rules.js';
import type { SlotRow } from '../slots/table.js';

async function findGroup(
  write: Write,
  id: string,
  version: number | undefined,
): Promise<[SlotRow, AppointmentRow[]]> {
  const slot = await findSlot(write.db, id);
  if (!runsCalendar(write.actor, slot.resourceId))
    throw new Problem('forbidden', 'You can change groups on your own calendar only.');
  assertVersion(slot, version);
  if (slot.places === 1) throw new Problem('not-offered', 'That slot is not for a group.');
  const seated = write.db.selectFrom('claims').select('ownerId').where('groupId', '=', id);
  const members = await write.db
    .selectFrom('appointments')
    .selectAll()
    .where('id', 'in', seated)
    .orderBy('createdAt')
    .orderBy('id')
    .execute();
  // Without a group it is a slot like any other, which a longer visit may be lying on.
  if (members.length === 0) {
    assertMayEditSlots(write, [slot.resourceId]);
    await assertUnbooked(write, [slot]);
  }
  return [slot, members];
}

/** The slot is deleted, or the waitlist would fill it again. */
export async function cancelGroup(
  write: Write,
  id: string,
  { reason, version }: StatusChange,
): Promise<Appointment[]> {
  const [slot, members] = await findGroup(write, id, version);
  const cancelled: Appointment[] = [];
  for (const member of members)
    cancelled.push(
      await namingPatient(write, member, () =>
        changeStatus(write, member.id, 'cancel', { reason, cancelledBy: 'clinic' }),
      ),
    );
  await write.deleteRows('slots', [slot]);
  return cancelled;
}

/** It joins a group slot that has exactly the new time. Otherwise its own slot replaces the free ones there. */
export async function moveGroup(
  write: Write,
  id: string,
  input: GroupMove,
): Promise<Appointment[]> {
  const [slot, members] = await findGroup(write, id, input.version);
  const to = { resourceId: input.resourceId ?? slot.resourceId, ...readSpan(write.time, input) };
  if (!runsCalendar(write.actor, to.resourceId))
    throw new Problem(
      'forbidden',
      `Ask reception to move a group to another ${write.words.doctor}.`,
    );
  assertNotArchived(await findResource(write.db, to.resourceId));
  assertAhead(write, to);
  if (hasSameTime(slot, to))
    return Promise.all(members.map((member) => describeAppointment(write, member)));

  const there = (await slotsUnder(write.db, to)).filter((other) => other.id !== id);
  if (there.some((other) => other.places > 1 && hasSameTime(other, to)))
    await write.deleteRows('slots', [slot]);
  else {
    const moving = members.map((member) => member.id);
    const moved = await slotMovedTo(write, slot, to);
    await assertUnbooked(write, there, moving);
    await write.deleteRows('slots', there);
    await assertRoomFor(write, [moved], moving);
    await write.replace('slots', slot, moved);
  }

  const { start, end } = input;
  const moved: Appointment[] = [];
  for (const member of members)
    moved.push(
      await namingPatient(write, member, () =>
        moveAppointment(write, member.id, { resourceId: to.resourceId, start, end }),
      ),
    );
  return moved;
}

/** The slots go first in either direction, since visits can share a time only on a group slot. */
export async function revertGroupChange(
  write: Write,
  entry: Entry,
  changes: Change[],
): Promise<number> {
  const moving = changesTo('appointments', changes).map(({ id }) => id);
  const slots = changesTo('slots', changes);
  // A squeeze-in was never part of the group, and stays where it is.
  const squeezed = await write.db
    .selectFrom('appointments')
    .select('id')
    .where(
      overlapping(
        'appointments',
        spanAround(slots.flatMap(({ before, after }) => after ?? before ?? [])),
      ),
    )
    .where('squeezeIn', '=', 1)
    .execute();
  await revertSlots(write, slots, [...moving, ...squeezed.map(({ id }) => id)]);
  await revertRows(
    write,
    entry,
    changes.filter(({ table }) => table !== 'slots'),
  );
  return 0;
}
