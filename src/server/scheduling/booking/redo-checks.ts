/**
 * A redo passes everything that the action would pass if it were taken afresh. The appointments' own rules
 * cover most of that. These are the checks that the operations make themselves, before they change a row.
 */
import type { AppointmentStatus } from '../../../contract/status.js';
import { MINUTE } from '../../../contract/wall-clock.js';
import { findResource } from '../../directory/resources/queries.js';
import { changesTo } from '../../journal/changes.js';
import type { UndoRules } from '../../journal/define-actions.js';
import type { Write } from '../../journal/write.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import type { AppointmentRow } from '../appointments/table.js';
import { groupSlotOf, slotsUnder } from '../free-time/runs.js';
import { assertMayBook, assertMayRequest, typeFor } from './book.js';
import { assertDue } from './change-status.js';
import { assertCanTakeOver } from './move.js';

/** An appointment as it is, and as the redo would leave it. */
export interface Redone {
  current: AppointmentRow;
  target: AppointmentRow;
}

export function checkEachVisit(
  check: (write: Write, visit: Redone) => Promise<void> | void,
): UndoRules['checkRedo'] {
  return async (write, changes) => {
    for (const { before: target, after: current } of changesTo('appointments', changes))
      if (target && current) await check(write, { current, target });
  };
}

/** Whether a redone booking waits or is confirmed follows today's setting. */
export function withStatus(statusOf: (scope: Scope) => AppointmentStatus): UndoRules['adjustRedo'] {
  return (scope, changes) =>
    changes.map((change) =>
      change.table === 'appointments'
        ? { ...change, before: { ...(change.before as AppointmentRow), status: statusOf(scope) } }
        : change,
    );
}

export async function assertSameLength(
  { db }: Write,
  row: AppointmentRow,
  length: number | undefined,
): Promise<void> {
  if (length === undefined) return;
  const asToday = { ...row, end: row.start + length };
  if (row.end !== (groupSlotOf(asToday, await slotsUnder(db, row)) ?? asToday).end)
    throw new Problem(
      'changed-since',
      'The length of that type of visit has changed since. Book it anew.',
    );
}

export async function checkRequest(write: Write, { target }: Redone): Promise<void> {
  const resource = await findResource(write.db, target.resourceId);
  await assertMayRequest(write, resource, target);
  const type = await typeFor(write, target, resource);
  await assertSameLength(write, target, type && type.minutes * MINUTE);
}

export async function checkBooking(write: Write, { current, target }: Redone): Promise<void> {
  // Only a withdrawn visit is being booked again. Any other was booked already, and is only rejoining a plan.
  if (!current.withdrawn) return;
  const resource = await findResource(write.db, target.resourceId);
  await assertMayBook(write, resource, target);
  await typeFor(write, target, resource);
}

export const checkMoves = checkEachVisit(async ({ db }, { current, target }) => {
  await assertCanTakeOver(db, current, await findResource(db, target.resourceId));
});

export const checkOutcomes = checkEachVisit((write, { target }) => assertDue(write, target));
