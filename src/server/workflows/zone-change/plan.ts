/** Works out which rows each choice changes. It only reads, and its scope is still in the old zone. */
import { DAY } from '../../../contract/wall-clock.js';
import { findResource } from '../../directory/resources/queries.js';
import type { Span } from '../../platform/database/tables.js';
import type { Scope } from '../../platform/scope/context.js';
import type { ClinicTime } from '../../platform/time/clinic-time.js';
import { atSameClock } from '../../platform/time/same-clock.js';
import { appointmentIsLive } from '../../scheduling/appointments/conditions.js';
import type { AppointmentRow } from '../../scheduling/appointments/table.js';
import type { BlockRow } from '../../scheduling/blocks/table.js';
import { inOrderByResource } from '../../scheduling/free-time/spans.js';
import { planRegeneration } from '../../scheduling/slots/regenerate.js';
import { splitByRoom } from '../../scheduling/slots/room.js';
import { changedSlot, newSlotRow } from '../../scheduling/slots/rows.js';
import type { SlotRow } from '../../scheduling/slots/table.js';
import type { WaitlistRow } from '../waitlist/table.js';

/** Two zones are at most 26 hours apart, so whatever started before this is over in both. */
const LOOK_BACK = 3 * DAY;

export interface Move<T> {
  from: T;
  to: T;
}

export interface ZonePlan {
  /** A slot that moves is in both lists, under one id. */
  slots: { removed: SlotRow[]; added: SlotRow[] };
  appointments: Move<AppointmentRow>[];
  blocks: Move<BlockRow>[];
  waitlist: Move<WaitlistRow>[];
}

export async function keepingClockTimes(scope: Scope, to: ClinicTime): Promise<ZonePlan> {
  const slots = await recentSlots(scope);
  const moves = movesAhead(scope, slots, (slot) =>
    changedSlot(to, slot, atSameClock(slot, scope.time, to)),
  );
  const moving = new Set(moves.map(({ from }) => from));
  // A slot is left out if it lands on one that is over, or if a clock change leaves no room for it.
  const added = splitByRoom(
    moves.map((move) => move.to),
    slots.filter((slot) => !moving.has(slot)),
  ).fitting;
  return {
    slots: { removed: [...moving], added },
    appointments: await appointmentMoves(scope, to),
    blocks: await blockMoves(scope, to),
    waitlist: await waitlistMoves(scope, to),
  };
}

export async function keepingMoments(scope: Scope, to: ClinicTime): Promise<ZonePlan> {
  const { db, time, now } = scope;
  const plans = [];
  for (const [id, slots] of inOrderByResource(await recentSlots(scope))) {
    if (slots.every(({ start }) => start <= now || to.agreesWith(time, start))) continue;
    const resource = await findResource(db, id);
    if (resource.archived) continue;
    const { outdated, missing } = await planRegeneration({ ...scope, time: to }, resource, time);
    // New hours may open a day that had no slots. A new zone must not.
    const days = new Set(slots.map(({ start }) => time.dateAt(start)));
    plans.push({ outdated, missing: missing.filter(({ start }) => days.has(to.dateAt(start))) });
  }
  return {
    slots: {
      removed: plans.flatMap(({ outdated }) => outdated),
      added: plans.flatMap(({ missing }) => missing.map(newSlotRow)),
    },
    appointments: [],
    blocks: [],
    waitlist: await waitlistMoves(scope, to),
  };
}

export async function appointmentMoves(
  scope: Scope,
  to: ClinicTime,
): Promise<Move<AppointmentRow>[]> {
  const rows = await scope.db
    .selectFrom('appointments')
    .selectAll()
    .where('start', '>', scope.now - LOOK_BACK)
    .where(appointmentIsLive)
    .execute();
  return movesAhead(scope, rows, (row) => atSameClock(row, scope.time, to));
}

export async function blockMoves(scope: Scope, to: ClinicTime): Promise<Move<BlockRow>[]> {
  const rows = await scope.db
    .selectFrom('blocks')
    .selectAll()
    .where('end', '>', scope.now - LOOK_BACK)
    .orderBy('start')
    .execute();
  return movesAhead(scope, rows, (row) => betweenSameClocks(row, scope.time, to));
}

export async function waitlistMoves(scope: Scope, to: ClinicTime): Promise<Move<WaitlistRow>[]> {
  const { db, now, time } = scope;
  const rows = await db
    .selectFrom('waitlist')
    .selectAll()
    .where('state', '=', 'waiting')
    .where('end', '>', now - LOOK_BACK)
    .execute();
  return movesAhead(scope, rows, (row) => {
    const moved = betweenSameClocks(row, time, to);
    // A range that has begun must not move into the future, or its patient would miss offers for the next few hours.
    return row.start <= now && moved.start > now ? { ...moved, start: row.start } : moved;
  });
}

function recentSlots({ db, now }: Scope): Promise<SlotRow[]> {
  return db
    .selectFrom('slots')
    .selectAll()
    .where('start', '>', now - LOOK_BACK)
    .execute();
}

/** The moves of the rows that are still ahead in either zone, leaving out rows that would stay where they are. */
function movesAhead<T extends Span>({ now }: Scope, rows: T[], move: (row: T) => T): Move<T>[] {
  return rows
    .map((from) => ({ from, to: move(from) }))
    .filter(({ from, to }) => Math.max(from.end, to.end) > now)
    .filter(({ from, to }) => from.start !== to.start || from.end !== to.end);
}

/** Both ends keep their clock times, so that whole days stay whole across a clock change. */
function betweenSameClocks<T extends Span>(span: T, from: ClinicTime, to: ClinicTime): T {
  const [moved, end] = [atSameClock(span, from, to), to.sameClockAs(from, span.end)];
  return end > moved.start ? { ...moved, end } : moved;
}
