/** All that the journal knows of the features. `app/catalog/catalog.ts` fills it in. */
import type { Db } from '../platform/database/tables.js';
import type { Actor, Catalog, Context } from '../platform/scope/context.js';
import type { TableName } from './changes.js';
import type { Action } from './define-actions.js';
import type { TableDefinition } from './define-table.js';
import type { Write } from './write.js';

/** Something that follows from a write. It runs after the operation, in the same transaction. */
export type Step = (write: Write<Actor | null>, context: Context, action: Action) => Promise<void>;

export type TableDefinitions = { [T in TableName]: TableDefinition<T> };

declare module '../platform/scope/context.js' {
  interface Catalog {
    tables: TableDefinitions;
    actions: ReadonlyMap<string, Action>;
    /** Refuses someone who may not write at all. It runs before anything else. */
    admit(db: Db, actor: Actor | null): Promise<void>;
    steps: readonly Step[];
    /** These run last and side by side, so they must not change a journalled row or depend on each other. */
    queueingSteps: readonly Step[];
  }
}

export function tableNamed<T extends TableName>({ tables }: Catalog, name: T): TableDefinition<T> {
  return tables[name];
}

export function allTables(catalog: Catalog): TableDefinition<TableName>[] {
  return (Object.keys(catalog.tables) as TableName[]).map((name) => tableNamed(catalog, name));
}

export function actionNamed({ actions }: Catalog, name: string): Action {
  const action = actions.get(name);
  if (!action) throw new Error(`The action ${name} is not in the catalog.`);
  return action;
}
