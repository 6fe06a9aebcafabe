/** Makes room for a move by sending the steps after it on to their next free times. */
import { runsCalendar } from '../../contract/permissions.js';
import { canBecome } from '../../contract/status.js';
import { DAY } from '../../contract/wall-clock.js';
import { updateAppointment } from '../appointments/rules.js';
import { whenIn } from '../context.js';
import type { AppointmentRow } from '../database/tables.js';
import type { Write } from '../journal/write.js';
import { Problem } from '../problem.js';
import { findResource } from '../resources/queries.js';
import { isBroken, type Link, linksOf, outOfOrder } from './order.js';
import { freePlaces, needOf } from './places.js';
import { areTooClose } from './travel.js';

/** Refuses a move that would break the order, and says whether pushing would mend it. */
export async function assertMayMove(
  write: Write,
  moved: AppointmentRow,
  mayPush: boolean,
): Promise<void> {
  const broken = (await linksOf(write.db, [moved])).filter(isBroken);
  const tooEarly = broken.find(({ later }) => later.id === moved.id);
  if (tooEarly) throw outOfOrder(write, tooEarly);
  if (broken[0] && !mayPush)
    throw outOfOrder(
      write,
      broken[0],
      broken.every((link) => canPush(write, link)) ? 'later-steps' : 'out-of-order',
    );
}

function canPush({ actor }: Write, { later }: Link): boolean {
  return runsCalendar(actor, later.resourceId) && canBecome(later.status, 'cancelled');
}

/** `moved` is the appointment as it is about to be, or as it now is. */
export async function pushLater(write: Write, moved: AppointmentRow): Promise<void> {
  const planned = new Map([[moved.id, moved]]);
  const stored = new Map<string, AppointmentRow>();
  for (;;) {
    const link = (await linksOf(write.db, [...planned.values()])).find(
      (one) => isBroken(one) && one.later.id !== moved.id,
    );
    if (!link) break;
    if (!stored.has(link.later.id)) stored.set(link.later.id, link.later);
    planned.set(link.later.id, await nextFreeTime(write, link, [...planned.values()]));
  }
  // The last goes first, so that none lands on a step that has yet to leave.
  for (const row of [...stored.values()].sort((a, b) => b.start - a.start)) {
    const { start, end } = planned.get(row.id) ?? row;
    await updateAppointment(write, row, { start, end });
  }
}

async function nextFreeTime(
  write: Write,
  link: Link,
  planned: AppointmentRow[],
): Promise<AppointmentRow> {
  const { earlier, later, gap, kind, step } = link;
  const resource = await findResource(write.db, later.resourceId);
  const name = kind === 'step' ? `Step ${step}` : 'The follow-up';
  if (!canPush(write, link))
    throw new Problem('out-of-order', `${name} cannot be moved from here. Ask reception.`);

  const from = earlier.end + gap;
  const others = planned.filter(({ id }) => id !== later.id);
  // Its own later steps are pushed in turn, so their times are no obstacle.
  const successors = later.chainId
    ? await write.db
        .selectFrom('appointments')
        .select('id')
        .where('chainId', '=', later.chainId)
        .execute()
    : [];
  const need = { ...needOf(later), moving: [later, ...planned, ...successors].map(({ id }) => id) };
  const places = await freePlaces(
    write,
    [resource],
    { start: from, end: from + write.clinic.horizonDays * DAY },
    need,
  );
  const place = places.find((one) =>
    others.every((other) => {
      const isShared = other.resourceId === one.resourceId;
      return !areTooClose(
        { ...one, travelMinutes: isShared ? later.travelMinutes : 0 },
        isShared ? other : { ...other, travelMinutes: 0 },
      );
    }),
  );
  if (!place)
    throw new Problem(
      'does-not-fit',
      `${name} finds no free time with ${resource.name} after ${whenIn(write, from)}. Nothing was moved.`,
    );
  return { ...later, start: place.start, end: place.end };
}
