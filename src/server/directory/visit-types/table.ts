import { LIMITS } from '../../../contract/limits.js';
import { can } from '../../../contract/permissions.js';
import { FLAG, IMPERSONAL } from '../../journal/columns.js';
import type { TableDefinition } from '../../journal/define-table.js';
import type { Flag, Versioned } from '../../platform/database/tables.js';
import { fieldProblem } from '../../platform/problems/problem.js';
import { findResources } from '../resources/queries.js';
import { toVisitType } from './queries.js';

export interface VisitTypeRow extends Versioned {
  name: string;
  minutes: number;
  color: string;
  resourceIds: string | null;
  online: Flag;
  instructions: string;
  checklist: string;
  followUp: string | null;
  homeVisit: Flag;
  archived: Flag;
}

declare module '../../platform/database/tables.js' {
  interface JournalledTables {
    visitTypes: VisitTypeRow;
  }
}

export const visitTypeTable: TableDefinition<'visitTypes'> = {
  name: 'visitTypes',
  noun: 'That visit type',
  columns: {
    name: IMPERSONAL,
    minutes: IMPERSONAL,
    color: { ...IMPERSONAL, label: 'Colour' },
    resourceIds: {
      ...IMPERSONAL,
      label: 'Offered by',
      async format(json, { db }) {
        const resources = await findResources(db, JSON.parse(String(json)) as string[]);
        return resources.map(({ name }) => name).join(', ');
      },
    },
    online: FLAG,
    instructions: IMPERSONAL,
    checklist: {
      ...IMPERSONAL,
      addedAs: '[]',
      format: (json) => (JSON.parse(String(json)) as string[]).join(', '),
    },
    followUp: { ...IMPERSONAL, addedAs: null },
    homeVisit: { ...FLAG, addedAs: 0 },
    archived: FLAG,
  },
  reloads: () => 'clinic',
  namedAs: ['subjectId'],
  mayChange: (actor) => can(actor, 'manage-clinic'),
  retired: { archived: 1 },

  async check({ db }, _before, after) {
    if (after?.homeVisit && after.minutes < LIMITS.homeVisitMinutes)
      throw fieldProblem(
        'minutes',
        `A home visit lasts at least ${LIMITS.homeVisitMinutes} minutes.`,
      );
    const resourceIds = after && toVisitType(after).resourceIds;
    if (resourceIds) await findResources(db, resourceIds);
  },
};
