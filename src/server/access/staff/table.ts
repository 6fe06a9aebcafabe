import { can, type Role } from '../../../contract/permissions.js';
import { FLAG, IMPERSONAL } from '../../journal/columns.js';
import type { TableDefinition } from '../../journal/define-table.js';
import type { Flag, Versioned } from '../../platform/database/tables.js';
import { Problem } from '../../platform/problems/problem.js';
import { hasWorkingManager, manages } from './managers.js';

/** An account is a patient's unless it has one of these, under the same id. */
export interface StaffRow extends Versioned {
  name: string;
  role: Exclude<Role, 'patient'>;
  active: Flag;
}

declare module '../../platform/database/tables.js' {
  interface JournalledTables {
    staff: StaffRow;
  }
}

export const staffTable: TableDefinition<'staff'> = {
  name: 'staff',
  noun: 'That staff account',
  columns: { name: IMPERSONAL, role: IMPERSONAL, active: FLAG },
  reloads: () => 'clinic',
  namedAs: ['subjectId'],
  mayChange: (actor) => can(actor, 'manage-clinic'),
  retired: { active: 0 },

  async check({ db }, before, after) {
    if (!before) return;
    if (manages(before) && !manages(after) && !(await hasWorkingManager(db, before.id))) {
      throw new Problem(
        'last-manager',
        'The clinic needs a manager. Invite another, and let them sign in first.',
      );
    }
  },
};
