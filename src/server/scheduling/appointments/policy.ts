/** The clinic's booking rules, which bind patients and not staff. */
import { isLive } from '../../../contract/status.js';
import { addDays, MINUTE } from '../../../contract/wall-clock.js';
import { findResource } from '../../directory/resources/queries.js';
import { findVisitType } from '../../directory/visit-types/queries.js';
import type { Write } from '../../journal/write.js';
import type { Span } from '../../platform/database/tables.js';
import { CallUs } from '../../platform/languages/call-us.js';
import { Problem } from '../../platform/problems/problem.js';
import type { OpenScope, Scope } from '../../platform/scope/context.js';
import type { AppointmentRow } from './table.js';

/** The starts that a patient may ask for. The horizon takes in the whole of its last day. */
export function bookingWindow({ clinic, now, time }: OpenScope): Span {
  return {
    start: now + Math.max(1, clinic.minNoticeMinutes * MINUTE),
    end: time.instantOf(addDays(time.dateAt(now), clinic.horizonDays + 1)),
  };
}

/** A request that still waits can always be withdrawn or moved. */
export function assertBeforeCutoff(scope: Scope, { status, start }: AppointmentRow): void {
  const { actor, clinic, now } = scope;
  if (
    actor.role === 'patient' &&
    status === 'confirmed' &&
    start < now + clinic.cancelCutoffMinutes * MINUTE
  ) {
    throw new CallUs(
      'past-cutoff',
      'It is too close to the appointment to change or cancel it online.',
      clinic.phone,
    );
  }
}

/** What only staff may book, only staff may move. */
export async function assertSelfService(
  scope: Scope,
  { resourceId, visitTypeId, address }: AppointmentRow,
): Promise<void> {
  if (scope.actor.role !== 'patient') return;
  const { online } = await findResource(scope.db, resourceId);
  if (!online || address || (visitTypeId && !(await findVisitType(scope.db, visitTypeId)).online)) {
    throw new CallUs('not-offered', 'This cannot be arranged online.', scope.clinic.phone);
  }
}

export function assertWithinPolicy(
  scope: Write,
  before: AppointmentRow | null,
  after: AppointmentRow,
): void {
  const { clinic } = scope;
  if (before && !isLive(after.status)) return assertBeforeCutoff(scope, before);
  const wasLive = before !== null && isLive(before.status);
  if (wasLive && before.start === after.start) return;

  const window = bookingWindow(scope);
  if (after.start < window.start)
    throw new CallUs('too-soon', 'That time is too soon to book online.', clinic.phone);
  // Staff may have booked beyond the horizon. The patient may still move that visit earlier, or undo cancelling it.
  const isNewTime = !scope.isUndo && (!wasLive || after.start > before.start);
  if (isNewTime && after.start >= window.end) {
    throw new Problem('too-far-ahead', `You can book up to ${clinic.horizonDays} days ahead.`);
  }
}
