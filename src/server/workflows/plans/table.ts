import { can } from '../../../contract/permissions.js';
import type { TemplateStep } from '../../../contract/schemas/care.js';
import { IMPERSONAL, namedBy, type Value } from '../../journal/columns.js';
import type { TableDefinition } from '../../journal/define-table.js';
import type { Versioned } from '../../platform/database/tables.js';
import type { Scope } from '../../platform/scope/context.js';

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

const [TYPE, WITH] = [namedBy('Type', 'visitTypes'), namedBy('With', 'resources')];

async function describeSteps(json: Value, scope: Scope): Promise<string> {
  const steps: string[] = [];
  for (const step of JSON.parse(String(json)) as TemplateStep[]) {
    const parts = [
      step.visitTypeId && (await TYPE.format(step.visitTypeId, scope)),
      `${step.minutes} min`,
      `with ${step.resourceId ? await WITH.format(step.resourceId, scope) : 'anyone'}`,
      step.waitMinutes > 0 && `after a wait of ${step.waitMinutes} min`,
    ];
    steps.push(parts.filter(Boolean).join(' '));
  }
  return steps.join('; ');
}

export const templateTable: TableDefinition<'planTemplates'> = {
  name: 'planTemplates',
  noun: 'That template',
  columns: {
    name: IMPERSONAL,
    color: { ...IMPERSONAL, label: 'Colour' },
    steps: { ...IMPERSONAL, format: describeSteps },
  },
  reloads: () => 'clinic',
  namedAs: ['subjectId'],
  mayChange: (actor) => can(actor, 'manage-clinic'),
};
