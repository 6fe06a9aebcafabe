import { can } from '../../../contract/permissions.js';
import { hasRoomForSlot, type Shift } from '../../../contract/shifts.js';
import { FLAG, IMPERSONAL, namedBy, SHORT_WEEKDAYS } from '../../journal/columns.js';
import type { TableDefinition } from '../../journal/define-table.js';
import type { Flag, Versioned } from '../../platform/database/tables.js';
import { fieldProblem } from '../../platform/problems/problem.js';
import { findDepartment } from '../departments/queries.js';
import { shiftsOf } from './queries.js';

export interface ResourceRow extends Versioned {
  kind: 'doctor' | 'facility';
  name: string;
  departmentId: string | null;
  accountId: string | null;
  slotMinutes: number;
  gapMinutes: number;
  shifts: string;
  keepWeeks: number;
  online: Flag;
  archived: Flag;
}

declare module '../../platform/database/tables.js' {
  interface JournalledTables {
    resources: ResourceRow;
  }
}

export function assertRoomForSlot(row: ResourceRow, field: string): void {
  if (!hasRoomForSlot(shiftsOf(row), row.slotMinutes))
    throw fieldProblem(field, 'A slot this long fits in none of the shifts.');
}

function describeShifts(shifts: Shift[]): string {
  return shifts
    .map(
      ({ weekdays, start, end }) =>
        `${weekdays.map((day) => SHORT_WEEKDAYS[day - 1]).join(' ')} ${start}–${end}`,
    )
    .join('; ');
}

export const resourceTable: TableDefinition<'resources'> = {
  name: 'resources',
  noun: 'That calendar',
  columns: {
    kind: IMPERSONAL,
    name: IMPERSONAL,
    departmentId: namedBy('Department', 'departments'),
    accountId: namedBy('Account', 'accounts', { column: 'email' }),
    slotMinutes: IMPERSONAL,
    gapMinutes: IMPERSONAL,
    shifts: { ...IMPERSONAL, format: (json) => describeShifts(shiftsOf({ shifts: String(json) })) },
    keepWeeks: IMPERSONAL,
    online: FLAG,
    archived: FLAG,
  },
  reloads: () => 'clinic',
  namedAs: ['subjectId', 'resourceId'],
  mayChange: (actor) => can(actor, 'manage-clinic'),
  // Undoing a calendar's creation also releases its department and account, as if it had never existed.
  retired: { archived: 1, departmentId: null, accountId: null },

  async check({ db }, _before, after) {
    if (after) assertRoomForSlot(after, 'slotMinutes');
    if (after?.departmentId) await findDepartment(db, after.departmentId);
  },
};
