import { runsCalendar } from '../../../contract/permissions.js';
import { batchesOf } from '../../platform/database/batches.js';
import type { AppointmentRow, SlotRow } from '../../platform/database/tables.js';
import { Problem } from '../../platform/problems/problem.js';
import { type Scope, whenIn } from '../../platform/scope/context.js';
import { alters, type Change, type Row, sameContent } from '../changes.js';

const NOUNS = {
  clinic: 'A setting',
  staff: 'That staff account',
  departments: 'That department',
  resources: 'That calendar',
  visitTypes: 'That visit type',
  patients: 'That patient’s record',
  blocks: 'That block',
  apiKeys: 'That key',
  chains: 'That care plan',
  planTemplates: 'That template',
  waitlist: 'That waitlist entry',
  offers: 'That offer',
};

/**
 * Refuses unless each row still has the content that the changes left. The changes come back with
 * `after` at its current version.
 */
export async function withCurrentRows(scope: Scope, changes: Change[]): Promise<Change[]> {
  const current = new Map<string, Row>();
  for (const table of new Set(changes.map((change) => change.table))) {
    const ids = changes.filter((change) => change.table === table).map((change) => change.id);
    for (const batch of batchesOf(ids)) {
      const rows = await scope.db.selectFrom(table).selectAll().where('id', 'in', batch).execute();
      for (const row of rows) current.set(`${table} ${row.id}`, row);
    }
  }

  return changes.map((change) => {
    const row = current.get(`${change.table} ${change.id}`) ?? null;
    if (!sameContent(change.after, row)) {
      throw new Problem('changed-since', explain(scope, change, row));
    }

    return alters(change) ? { ...change, after: row } : change;
  });
}

function explain(scope: Scope, { table, before, after }: Change, row: Row | null): string {
  if (table === 'appointments') {
    return explainAppointment(scope, after as AppointmentRow, row as AppointmentRow);
  }
  if (table !== 'slots') return `${NOUNS[table]} has been ${row ? 'changed' : 'removed'} since.`;
  const slot = (after ?? before) as SlotRow;
  const when = whenIn(scope, slot.start);
  if (!runsCalendar(scope.actor, slot.resourceId)) return `${when} is no longer on offer.`;
  return `The slot on ${when} has since been ${row ? 'moved' : 'deleted'}.`;
}

function explainAppointment(scope: Scope, left: AppointmentRow, row: AppointmentRow): string {
  const { actor } = scope;
  const unspecific = 'The clinic has changed this appointment since.';
  if (actor.role !== 'patient' && !runsCalendar(actor, row.resourceId)) return unspecific;
  if (row.patientId !== left.patientId) return 'The patient’s record has been merged since.';
  if (row.status !== left.status) return `This appointment has since been marked ${row.status}.`;
  if (row.resourceId !== left.resourceId)
    return `This appointment is now with another ${scope.words.doctor}.`;
  if (row.start !== left.start) {
    return `This appointment has since moved to ${whenIn(scope, row.start)}.`;
  }
  if (row.end !== left.end) return 'The length of this appointment has changed since.';
  if (row.attending !== left.attending) return 'The patient’s attendance has been confirmed since.';
  return actor.role === 'patient'
    ? unspecific
    : 'Its notes, checklist or plan have been edited since.';
}
