/**
 * A redo passes everything that the action would pass if it were taken afresh. The rules of each table
 * cover most of that. These are the checks that the operations make themselves, before they change a row.
 */
import type { AppointmentStatus } from '../../../contract/status.js';
import { MINUTE } from '../../../contract/wall-clock.js';
import { findResource } from '../../directory/resources/queries.js';
import type { AppointmentRow } from '../../platform/database/tables.js';
import { assertNotArchived, Problem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { assertSelfService } from '../../scheduling/appointments/policy.js';
import {
  assertMayBook,
  assertMayRequest,
  statusOfRequest,
  typeFor,
} from '../../scheduling/booking/book.js';
import { assertDue } from '../../scheduling/booking/change-status.js';
import { assertCanTakeOver } from '../../scheduling/booking/move.js';
import { assertAwaitsNext } from '../../workflows/follow-ups/recalls.js';
import { planNext, statusOfNext } from '../../workflows/follow-ups/schedule.js';
import { assertRoomForStep } from '../../workflows/plans/edit.js';
import { describeChain, findChain } from '../../workflows/plans/queries.js';
import { assertSound, toTemplate } from '../../workflows/plans/templates.js';
import { assertHasCalendar } from '../../workflows/staffing/edit.js';
import { findOpenOffer } from '../../workflows/waitlist/answer.js';
import { assertCouldJoin } from '../../workflows/waitlist/join.js';
import type { Action } from '../actions.js';
import { type Change, changesTo, type Row, type TableName } from '../changes.js';
import { loadChanges } from '../entries.js';
import type { Write } from '../write.js';
import type { Entry } from './queries.js';

/** An appointment as it is, and as the redo would leave it. */
interface Redone {
  current: AppointmentRow;
  target: AppointmentRow;
}

type VisitCheck = (write: Write, visit: Redone) => Promise<unknown> | undefined;

function assertSameLength({ start, end }: AppointmentRow, length: number | undefined): void {
  if (length !== undefined && length !== end - start)
    throw new Problem(
      'changed-since',
      'The length of that type of visit has changed since. Book it anew.',
    );
}

const request: VisitCheck = async (write, { target }) => {
  const resource = await findResource(write.db, target.resourceId);
  await assertMayRequest(write, resource, target);
  const type = await typeFor(write, target, resource);
  assertSameLength(target, type && type.minutes * MINUTE);
};

const book: VisitCheck = async (write, { current, target }) => {
  // A plan may also take in a visit that is booked already.
  if (!current.withdrawn) return;
  const resource = await findResource(write.db, target.resourceId);
  await assertMayBook(write, resource, target);
  await typeFor(write, target, resource);
};

const addStep: VisitCheck = async (write, visit) => {
  const chain = await findChain(write, visit.target.chainId ?? '');
  assertRoomForStep(chain, (await describeChain(write, chain)).steps.length);
  await book(write, visit);
};

const followUp: VisitCheck = async (write, { target }) => {
  assertSameLength(
    target,
    (await planNext(write, target.followsId ?? '', target.resourceId)).length,
  );
};

const move: VisitCheck = async ({ db }, { current, target }) => {
  await assertCanTakeOver(db, current, await findResource(db, target.resourceId));
};

const outcome: VisitCheck = (write, { target }) => void assertDue(write, target);

const VISIT_CHECKS: Partial<Record<Action, VisitCheck>> = {
  request,
  book,
  'add-series': book,
  'add-plan': book,
  'add-step': addStep,
  'follow-up': followUp,
  move,
  rebook: move,
  'add-block': move,
  'edit-block': move,
  'archive-resource': move,
  arrive: outcome,
  complete: outcome,
  'no-show': outcome,
  reschedule: (write, { current }) => assertSelfService(write, current),
  recall: (write, { current }) => assertAwaitsNext(write, current.id),
};

/** Whether it waits or is confirmed follows today's setting. */
const STATUS_TODAY: Partial<Record<Action, (scope: Scope) => AppointmentStatus>> = {
  request: statusOfRequest,
  'follow-up': statusOfNext,
};

/** `changes` are those of the undo, so each `before` is what the redo brings back. Returns them as they apply today. */
export async function checkRedo(write: Write, entry: Entry, changes: Change[]): Promise<Change[]> {
  await checkOtherRows(write, entry, changes);
  for (const { before: target, after: current } of changesTo('appointments', changes))
    if (target && current) await VISIT_CHECKS[entry.action]?.(write, { current, target });

  const status = STATUS_TODAY[entry.action]?.(write);
  return changes.map((change) =>
    status && change.table === 'appointments'
      ? { ...change, before: { ...(change.before as AppointmentRow), status } }
      : change,
  );
}

async function checkOtherRows(
  write: Write,
  { action, seq }: Entry,
  changes: Change[],
): Promise<void> {
  const { db } = write;
  const targetsIn = <T extends TableName>(table: T): Row<T>[] =>
    changesTo(table, changes).flatMap(({ before }) => before ?? []);

  switch (action) {
    case 'join-waitlist':
      for (const entry of targetsIn('waitlist')) await assertCouldJoin(write, entry);
      break;
    case 'accept-offer':
      for (const { id, after } of changesTo('offers', await loadChanges(db, seq)))
        if (after?.state === 'accepted') await findOpenOffer(write, id);
      break;
    case 'generate':
    case 'add-slot':
      for (const id of new Set(targetsIn('slots').map(({ resourceId }) => resourceId)))
        assertNotArchived(await findResource(db, id));
      break;
    case 'edit-staff':
      for (const { id, role } of targetsIn('staff'))
        if (role === 'doctor') await assertHasCalendar(write, id);
      break;
    case 'add-template':
      for (const step of targetsIn('planTemplates').flatMap((row) => toTemplate(row).steps))
        await assertSound(db, step);
  }
}
