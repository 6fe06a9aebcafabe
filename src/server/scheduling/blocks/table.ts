import { mayRemoveBlock } from '../../../contract/permissions.js';
import { SITE } from '../../directory/sites/table.js';
import { IMPERSONAL, INTERNAL, namedBy, TIME } from '../../journal/columns.js';
import type { TableDefinition } from '../../journal/define-table.js';
import { changeReader, isIndexedByRow } from '../../journal/entries.js';
import type { Span, Versioned } from '../../platform/database/tables.js';
import type { Scope } from '../../platform/scope/context.js';

export interface BlockRow extends Versioned, Span {
  resourceId: string | null;
  /** Without a resource, the one site that it closes. */
  siteId: string | null;
  /** Shared by the blocks that one `repeat` made. */
  repeatId: string | null;
  title: string;
  note: string;
  /** The one account that may read it, if it is private. */
  privateTo: string | null;
}

declare module '../../platform/database/tables.js' {
  interface JournalledTables {
    blocks: BlockRow;
  }
}

/** Making a block private also hides what it said before. */
async function wasEverPrivate({ db, catalog }: Scope, blockId: string): Promise<boolean> {
  const changes = await db
    .selectFrom('journalChanges')
    .selectAll()
    .where('rowId', '=', blockId)
    .where(isIndexedByRow)
    .execute();
  return changes
    .map(changeReader(catalog))
    .some(({ after }) => after && 'privateTo' in after && after.privateTo);
}

/** A block may cover appointments. They stay as they are, and go on the list of those to rebook. */
export const blockTable: TableDefinition<'blocks'> = {
  name: 'blocks',
  noun: 'That block',
  columns: {
    resourceId: namedBy('With', 'resources'),
    siteId: { ...SITE, addedAs: null, usually: null },
    repeatId: { ...INTERNAL, addedAs: null },
    start: TIME,
    end: TIME,
    title: IMPERSONAL,
    note: IMPERSONAL,
    privateTo: INTERNAL,
  },
  reloads: () => 'calendar',
  secretColumns: async (scope, id) => ((await wasEverPrivate(scope, id)) ? ['title', 'note'] : []),
  mayChange: (actor, { resourceId, privateTo }) =>
    mayRemoveBlock(actor, { resourceId, private: privateTo !== null }),
};
