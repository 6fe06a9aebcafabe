import { can } from '../../../contract/permissions.js';
import { IMPERSONAL } from '../../journal/columns.js';
import type { TableDefinition } from '../../journal/define-table.js';
import { isIndexedByRow } from '../../journal/entries.js';
import { batchesOf } from '../../platform/database/batches.js';
import type { Db, Versioned } from '../../platform/database/tables.js';

/** A care plan or a series: one patient's appointments, in a fixed order. */
export interface ChainRow extends Versioned {
  kind: 'plan' | 'series';
  name: string;
  color: string;
}

declare module '../../platform/database/tables.js' {
  interface JournalledTables {
    chains: ChainRow;
  }
}

/** Reads the journal, because an undo can take a visit out of its plan, whose name must still be found for erasure. */
async function chainsEverJoined(db: Db, patientIds: string[]): Promise<string[]> {
  const visits = await db
    .selectFrom('appointments')
    .select('id')
    .where('patientId', 'in', patientIds)
    .execute();
  const ids = new Set<string>();
  for (const batch of batchesOf(visits.map(({ id }) => id))) {
    const versions = await db
      .selectFrom('journalChanges')
      .select('after')
      .where('rowId', 'in', batch)
      .where(isIndexedByRow)
      .execute();
    for (const { after } of versions)
      ids.add((JSON.parse(after ?? '{}') as { chainId?: string }).chainId ?? '');
  }
  return [...ids].filter(Boolean);
}

export const chainTable: TableDefinition<'chains'> = {
  name: 'chains',
  noun: 'That care plan',
  columns: {
    kind: IMPERSONAL,
    name: { personal: true, erasedAs: '' },
    color: { ...IMPERSONAL, label: 'Colour' },
  },
  reloads: () => 'every-calendar',
  rowsOfPatients: chainsEverJoined,
  mayChange: (actor) => can(actor, 'manage-appointments'),
  // An undo keeps the row, because withdrawn steps still refer to it. A chain without a live step is never shown.
  retired: {},
};
