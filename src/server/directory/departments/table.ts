import { can } from '../../../contract/permissions.js';
import { IMPERSONAL } from '../../journal/columns.js';
import type { TableDefinition } from '../../journal/define-table.js';
import type { Versioned } from '../../platform/database/tables.js';
import { Problem } from '../../platform/problems/problem.js';

export interface DepartmentRow extends Versioned {
  name: string;
}

declare module '../../platform/database/tables.js' {
  interface JournalledTables {
    departments: DepartmentRow;
  }
}

export const departmentTable: TableDefinition<'departments'> = {
  name: 'departments',
  noun: 'That department',
  columns: { name: IMPERSONAL },
  reloads: () => 'clinic',
  namedAs: ['subjectId'],
  mayChange: (actor) => can(actor, 'manage-clinic'),

  async check({ db }, before, after) {
    if (!before || after) return;
    const member = await db
      .selectFrom('resources')
      .select('name')
      .where('departmentId', '=', before.id)
      .executeTakeFirst();
    if (member)
      throw new Problem('in-use', `${member.name} is still in ${before.name}. Move them first.`);
  },
};
