import { batchesOf } from '../../platform/database/batches.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { tableNamed } from '../catalog.js';
import { alters, type Change, type Row, sameContent } from '../changes.js';

/**
 * Refuses unless each row still has the content that the changes left. The changes come back with
 * `after` at its current version.
 */
export async function withCurrentRows(
  scope: Scope,
  changes: Change[],
  advice?: string,
): Promise<Change[]> {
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
      const reason = explain(scope, change, row);
      throw new Problem('changed-since', advice ? `${reason} ${advice}` : reason);
    }

    return alters(change) ? { ...change, after: row } : change;
  });
}

function explain(scope: Scope, change: Change, row: Row | null): string {
  const table = tableNamed(scope.catalog, change.table);
  return (
    table.explainConflict?.(scope, change, row) ??
    `${table.noun} has been ${row ? 'changed' : 'removed'} since.`
  );
}
