import type { Catalog } from '../platform/scope/context.js';
import { tableNamed } from './catalog.js';
import { alters, type Change, type TableName } from './changes.js';
import type { JournalRow } from './table.js';

export type Summary = Pick<
  JournalRow,
  'rowCount' | 'subjectId' | 'resourceId' | 'patientId' | 'start' | 'lastStart'
>;

export function patientOf(catalog: Catalog, { table, before, after }: Change): string | null {
  const column = tableNamed(catalog, table).patientColumn;
  const id = column && (after ?? before)?.[column];
  return typeof id === 'string' ? id : null;
}

/** Enough to label an entry without reading its rows, of which there may be 100,000. */
export function summarise(
  catalog: Catalog,
  changes: readonly Change[],
  subject: TableName | null,
): Summary {
  const own = changes.filter(
    (change) => alters(change) && change.table === (subject ?? change.table),
  );
  const timed = own.flatMap(({ before, after }) => {
    const row = after ?? before;
    return row && 'start' in row ? row : [];
  });
  const starts = timed.map((row) => row.start).sort((a, b) => a - b);
  return {
    rowCount: new Set(own.map(({ id }) => id)).size,
    subjectId: (own[0] ?? changes[0])?.id ?? null,
    resourceId: theOnly(timed.map((row) => row.resourceId)),
    patientId: theOnly(own.map((change) => patientOf(catalog, change))),
    start: starts[0] ?? null,
    lastStart: starts.at(-1) ?? null,
  };
}

function theOnly(values: (string | null)[]): string | null {
  return new Set(values).size === 1 ? (values[0] ?? null) : null;
}
