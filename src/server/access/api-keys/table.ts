import { can } from '../../../contract/permissions.js';
import { FLAG, IMPERSONAL, INTERNAL } from '../../journal/columns.js';
import type { TableDefinition } from '../../journal/define-table.js';
import type { Flag, Versioned } from '../../platform/database/tables.js';
import type { Actor } from '../../platform/scope/context.js';

/** Its id is that of its account. */
export interface ApiKeyRow extends Versioned {
  name: string;
  readOnly: Flag;
  secretHash: string;
  revoked: Flag;
  createdAt: number;
  madeBy: string | null;
  /** A manager chose to keep the key working after its maker left. */
  kept: Flag;
}

declare module '../../platform/database/tables.js' {
  interface JournalledTables {
    apiKeys: ApiKeyRow;
  }
}

export const keyTable: TableDefinition<'apiKeys'> = {
  name: 'apiKeys',
  noun: 'That key',
  columns: {
    name: IMPERSONAL,
    readOnly: FLAG,
    secretHash: INTERNAL,
    revoked: FLAG,
    createdAt: INTERNAL,
    madeBy: { ...INTERNAL, addedAs: null },
    kept: { ...FLAG, label: 'Kept without its maker', addedAs: 0 },
  },
  reloads: () => 'clinic',
  namedAs: ['subjectId'],
  // Keys change in an undo only along with their maker's account.
  mayChange: (actor: Actor) => can(actor, 'grant-access') && !actor.key,
};
