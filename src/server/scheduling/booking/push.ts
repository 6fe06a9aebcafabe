/** Makes room for a move by sending the steps after it on to their next free times. */
import { runsCalendar } from '../../../contract/permissions.js';
import { canBecome } from '../../../contract/status.js';
import { DAY } from '../../../contract/wall-clock.js';
import { findResource } from '../../directory/resources/queries.js';
import type { Write } from '../../journal/write.js';
import type { Span } from '../../platform/database/tables.js';
import { Problem } from '../../platform/problems/problem.js';
import { type Scope, whenIn } from '../../platform/scope/context.js';
import { isBroken, namesOf, type OrderedPair, outOfOrder, pairsOf } from '../appointments/order.js';
import { updateAppointment } from '../appointments/rules.js';
import type { AppointmentRow } from '../appointments/table.js';
import { freePlaces, needOf } from '../free-time/places.js';
import { areTooClose } from '../free-time/spans.js';

/** Refuses a move that would break the order, and says whether pushing would mend it. */
export async function assertMayMove(
  write: Write,
  moved: AppointmentRow,
  mayPush: boolean,
): Promise<void> {
  const broken = (await pairsOf(write.db, [moved])).filter(isBroken);
  const tooEarly = broken.find(({ later }) => later.id === moved.id);
  if (tooEarly) throw outOfOrder(write, tooEarly);
  if (broken[0] && !mayPush)
    throw outOfOrder(
      write,
      broken[0],
      broken.every((pair) => canPush(write, pair)) ? 'later-steps' : 'out-of-order',
    );
}

/** A series is never pushed: moving its visits to the next free times would spoil their spacing. */
export function canPush({ actor }: Scope, { kind, later }: OrderedPair): boolean {
  return (
    kind !== 'series' &&
    runsCalendar(actor, later.resourceId) &&
    canBecome(later.status, 'cancelled')
  );
}

/**
 * Each step that has to give way, as it is and where it would go. `moved` is the appointment as it is
 * about to be, or as it now is. The steps in `decided` have been given a time by someone, and keep it.
 */
export async function planPush(
  scope: Scope,
  moved: AppointmentRow,
  decided: string[] = [],
): Promise<{ row: AppointmentRow; to: Span }[]> {
  const planned = new Map([[moved.id, moved]]);
  const stored = new Map<string, AppointmentRow>();
  const staying = new Set([moved.id, ...decided]);
  for (;;) {
    const pair = (await pairsOf(scope.db, [...planned.values()])).find(
      (one) => isBroken(one) && !staying.has(one.later.id),
    );
    if (!pair) break;
    if (!stored.has(pair.later.id)) stored.set(pair.later.id, pair.later);
    planned.set(pair.later.id, await nextFreeTime(scope, pair, [...planned.values()]));
  }
  return [...stored.values()].map((row) => {
    const { start, end } = planned.get(row.id) ?? row;
    return { row, to: { start, end } };
  });
}

export async function pushLater(
  write: Write,
  moved: AppointmentRow,
  decided?: string[],
): Promise<void> {
  const pushes = await planPush(write, moved, decided);
  // The last goes first, so that none lands on a step that has yet to leave.
  for (const { row, to } of pushes.sort((a, b) => b.row.start - a.row.start))
    await updateAppointment(write, row, to);
}

async function nextFreeTime(
  scope: Scope,
  pair: OrderedPair,
  planned: AppointmentRow[],
): Promise<AppointmentRow> {
  const { earlier, later, gap } = pair;
  const resource = await findResource(scope.db, later.resourceId);
  const [, name] = namesOf(pair);
  if (!canPush(scope, pair))
    throw pair.kind === 'series'
      ? outOfOrder(scope, pair)
      : new Problem('out-of-order', `${name} cannot be moved from here. Ask reception.`);

  const from = earlier.end + gap;
  const others = planned.filter(({ id }) => id !== later.id);
  // Its own later steps are pushed in turn, so their times are no obstacle.
  const successors = later.chainId
    ? await scope.db
        .selectFrom('appointments')
        .select('id')
        .where('chainId', '=', later.chainId)
        .execute()
    : [];
  const need = {
    ...(await needOf(scope, later)),
    moving: [later, ...planned, ...successors].map(({ id }) => id),
  };
  const places = await freePlaces(
    scope,
    [resource],
    { start: from, end: from + scope.clinic.horizonDays * DAY },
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
      `${name} finds no free time with ${resource.name} after ${whenIn(scope, from)}. Nothing was moved.`,
    );
  return { ...later, start: place.start, end: place.end };
}
