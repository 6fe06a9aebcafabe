/** When a request that nobody answers runs out. */
import { HOUR } from '../../../contract/wall-clock.js';
import { changesTo } from '../../journal/changes.js';
import type { Write } from '../../journal/write.js';
import type { Actor, OpenScope } from '../../platform/scope/context.js';
import type { AppointmentRow } from './table.js';

declare module '../../platform/database/tables.js' {
  interface Tables {
    requestClocks: { appointmentId: string; since: number; warnedAt: number | null };
  }
}

/** Both are null for a request that has waited since it was made, and has had no warning. */
export interface Clocked extends Pick<AppointmentRow, 'start' | 'createdAt'> {
  since: number | null;
  warnedAt: number | null;
}

export interface Deadline {
  warnAt: number;
  expiresAt: number;
}

/** Staff are warned when a quarter of the time is left. A late warning still leaves them a while. */
export function deadlineOf({ clinic }: OpenScope, request: Clocked): Deadline {
  const allowed = clinic.requestExpiryHours * HOUR;
  const since = request.since ?? request.createdAt;
  const end = Math.min(request.start, since + allowed);
  const graceEnd = (request.warnedAt ?? 0) + Math.min(HOUR, allowed / 8);
  return {
    warnAt: end - (end - since) / 4,
    expiresAt: Math.min(request.start, Math.max(end, graceEnd)),
  };
}

/** A request that an undo brings back, or that moves, gets its whole time to be answered again, and a new warning. */
export async function restartRequestClocks({
  db,
  now,
  changes,
}: Write<Actor | null>): Promise<void> {
  for (const { id, before, after } of changesTo('appointments', changes)) {
    if (!before || after?.status !== 'waiting') continue;
    if (before.status === 'waiting' && before.start === after.start) continue;
    const clock = { since: now, warnedAt: null };
    await db
      .insertInto('requestClocks')
      .values({ appointmentId: id, ...clock })
      .onConflict((conflict) => conflict.column('appointmentId').doUpdateSet(clock))
      .execute();
  }
}
