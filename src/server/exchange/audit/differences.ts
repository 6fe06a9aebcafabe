import type { Difference } from '../../../contract/schemas/audit.js';
import { capitalised } from '../../../contract/wording.js';
import { tableNamed } from '../../journal/catalog.js';
import type { Change, Row, TableName } from '../../journal/changes.js';
import { asYesOrNo, columnsIn, type Display, type Value } from '../../journal/columns.js';
import type { TableDefinition } from '../../journal/define-table.js';
import type { Scope } from '../../platform/scope/context.js';

interface Field extends Display {
  usually?: Value;
  value: Value;
}

/** A new or deleted row's field says nothing if it has its usual value, or else none, zero or "no". */
function isUnremarkable({ value, usually }: Field): boolean {
  return usually === undefined ? !value : value === usually;
}

/** What changed in a row, in words that this reader may see. */
export async function differencesOf(
  scope: Scope,
  { table: name, id, before, after }: Change,
  apartFrom: string[] = [],
): Promise<Difference[]> {
  const table = tableNamed(scope.catalog, name);
  const hidden = [...apartFrom, ...((await table.secretColumns?.(scope, id)) ?? [])];
  const [old, current] = [fieldsOf(table, before), fieldsOf(table, after)];

  const differences: Difference[] = [];
  for (const [key, { label }] of new Map([...old, ...current])) {
    if (hidden.includes(key) || old.get(key)?.value === current.get(key)?.value) continue;
    const only = before && after ? undefined : (old.get(key) ?? current.get(key));
    if (only && isUnremarkable(only)) continue;
    const difference = {
      field: label ?? capitalised(key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)),
      before: await inWords(scope, old.get(key)),
      after: await inWords(scope, current.get(key)),
    };
    if (difference.before.trim() || difference.after.trim()) differences.push(difference);
  }
  return differences;
}

/** In the order in which the table declares them. */
function fieldsOf(table: TableDefinition<TableName>, row: Row | null): Map<string, Field> {
  const values = new Map(Object.entries<Value>({ ...row }));
  const fields = new Map<string, Field>();
  for (const [name, column] of columnsIn(table)) {
    const value = values.get(name);
    if (value === undefined || column.shownTo === 'nobody') continue;
    if (!column.members) fields.set(name, { ...column, value });
    for (const [member, inner] of Object.entries(column.members?.read(String(value)) ?? {}))
      fields.set(member, { ...column.members?.displays[member], value: inner });
  }
  return fields;
}

async function inWords(scope: Scope, field: Field | undefined): Promise<string> {
  if (!field || field.value === null) return '';
  const { value, format = typeof value === 'boolean' ? asYesOrNo : String } = field;
  return format(value, scope);
}
