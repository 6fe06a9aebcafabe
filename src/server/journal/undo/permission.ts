/** Whether someone may still undo or redo an entry. It is asked first, since a conflict says what has happened since. */
import { can, mayEditSlots, type Permission, runsCalendar } from '../../../contract/permissions.js';
import type { AppointmentRow, SlotRow } from '../../platform/database/tables.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Actor, Scope } from '../../platform/scope/context.js';
import { findAppointment } from '../../scheduling/appointments/queries.js';
import { type Action, isPatientAction } from '../actions.js';
import { alters, type Change, changesTo, type Row } from '../changes.js';
import type { RecordRules } from '../records.js';
import type { Entry } from './queries.js';
import { type RecordTable, RULES } from './table-rules.js';

/** A doctor may make these on a colleague's free slots, and so take them back. */
const BOOKINGS: Action[] = ['request', 'book', 'follow-up', 'add-series', 'add-plan', 'add-step'];

/** Where an action needs more than the right to change its rows. */
const PERMISSIONS: Partial<Record<Action, Permission>> = {
  'join-waitlist': 'use-waitlist',
  'leave-waitlist': 'use-waitlist',
  'accept-offer': 'use-waitlist',
  'import-patients': 'manage-clinic',
  'import-closures': 'manage-clinic',
};

export async function assertMayReverse(
  scope: Scope,
  { action }: Entry,
  changes: Change[],
): Promise<void> {
  const { actor } = scope;
  const permission = PERMISSIONS[action];
  const isAllowed =
    (!permission || can(actor, permission)) &&
    changes.filter(alters).every((change) => mayChange(actor, action, change));
  if (!isAllowed) throw new Problem('forbidden', 'Your role no longer allows this change.');
  if (actor.role !== 'patient') return;
  for (const { id } of changesTo('appointments', changes)) await findAppointment(scope, id);
}

function mayChange(actor: Actor, action: Action, { table, before, after }: Change): boolean {
  const rows = [before, after].filter((row) => row !== null);
  if (table === 'offers') return true;
  if (table === 'slots')
    return (rows as SlotRow[]).every(({ resourceId }) => mayEditSlots(actor, resourceId));
  if (table === 'appointments') {
    if (actor.role === 'patient') return isPatientAction(action);
    return (
      BOOKINGS.includes(action) ||
      (rows as AppointmentRow[]).every(({ resourceId }) => runsCalendar(actor, resourceId))
    );
  }
  const rules: RecordRules<RecordTable> = RULES[table];
  // A doctor may add a patient, and so take that back, without managing the directory.
  return (
    action === 'add-patient' ||
    (rows as Row<RecordTable>[]).every((row) => rules.mayChange(actor, row))
  );
}
