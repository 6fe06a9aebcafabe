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

/** What changed in a row, in words that this reader may see. */
export async function differencesOf(
  scope: Scope,
  { table: name, id, before, after }: Change,
): Promise<Difference[]> {
  const table = tableNamed(scope.catalog, name);
  const secret = (await table.secretColumns?.(scope, id)) ?? [];
  const [old, current] = [fieldsOf(table, before), fieldsOf(table, after)];

  const differences: Difference[] = [];
  for (const [key, { label }] of new Map([...old, ...current])) {
    if (secret.includes(key) || old.get(key)?.value === current.get(key)?.value) continue;
    const only = before && after ? undefined : (old.get(key) ?? current.get(key));
    if (only && only.value === only.usually) continue;
    const difference = {
      field: label ?? capitalised(key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)),
      before: await inWords(scope, old.get(key)),
      after: await inWords(scope, current.get(key)),
    };
    if (difference.before || difference.after) differences.push(difference);
  }
  return differences;
}

function fieldsOf(table: TableDefinition<TableName>, row: Row | null): Map<string, Field> {
  const columns = new Map(columnsIn(table));
  const fields = new Map<string, Field>();
  for (const [name, value] of Object.entries<Value>({ ...row })) {
    const column = columns.get(name);
    if (!column || column.shownTo === 'nobody') continue;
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
