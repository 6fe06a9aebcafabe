import { can } from '../../../contract/permissions.js';
import { IMPERSONAL, INTERNAL } from '../../journal/columns.js';
import type { TableDefinition } from '../../journal/define-table.js';
import type { Versioned } from '../../platform/database/tables.js';

export interface TemplateRow extends Versioned {
  name: string;
  color: string;
  steps: string;
}

declare module '../../platform/database/tables.js' {
  interface JournalledTables {
    planTemplates: TemplateRow;
  }
}

export const templateTable: TableDefinition<'planTemplates'> = {
  name: 'planTemplates',
  noun: 'That template',
  columns: { name: IMPERSONAL, color: { ...IMPERSONAL, label: 'Colour' }, steps: INTERNAL },
  reloads: () => 'clinic',
  namedAs: ['subjectId'],
  mayChange: (actor) => can(actor, 'manage-clinic'),
};
