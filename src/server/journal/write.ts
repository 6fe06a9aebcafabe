import { randomUUID } from 'node:crypto';
import { groupBy } from '../../contract/group-by.js';
import type { Language } from '../../contract/languages.js';
import type { Wording } from '../../contract/wording.js';
import { batchesOf } from '../platform/database/batches.js';
import type { Engine } from '../platform/database/connect.js';
import { insertMany } from '../platform/database/insert-many.js';
import type { Db, Span } from '../platform/database/tables.js';
import type { HeldKeys } from '../platform/database/transaction.js';
import type { Actor, Catalog, Scope } from '../platform/scope/context.js';
import type { ClinicTime } from '../platform/time/clinic-time.js';
import { tableNamed } from './catalog.js';
import { type Change, type Row, sameContent, type TableName, withValues } from './changes.js';
import type { Action } from './define-actions.js';
import { assertLocked } from './locks.js';

export type NewRow<T extends TableName> = Omit<Row<T>, 'id' | 'version'>;

/** An operation's handle on its transaction. It records each row that it changes. */
export class Write<Who extends Actor | null = Actor> implements Scope<Who> {
  readonly db: Db;
  readonly engine: Engine;
  readonly actor: Who;
  readonly now: number;
  readonly clinic: Scope['clinic'];
  readonly clinicVersion: number;
  readonly time: ClinicTime;
  readonly language: Language;
  readonly words: Wording;
  readonly catalog: Catalog;
  readonly changes: Change[] = [];
  /** Times that open pages have to load again although no row of theirs has changed. */
  readonly touched: (Span & { resourceId: string })[] = [];
  /** An undo or a redo sets this to the entry that it acts on. */
  original: { seq: number; latestSeq: number; action: Action; isRedo: boolean } | null = null;

  /** Set by a write that changes its author's history and no row, so that their other pages hear of it. */
  changesHistory = false;

  constructor(
    scope: Scope<Who>,
    private readonly held: HeldKeys = null,
  ) {
    this.db = scope.db;
    this.engine = scope.engine;
    this.actor = scope.actor;
    this.now = scope.now;
    this.clinic = scope.clinic;
    this.clinicVersion = scope.clinicVersion;
    this.time = scope.time;
    this.language = scope.language;
    this.words = scope.words;
    this.catalog = scope.catalog;
  }

  get isUndo(): boolean {
    return this.original?.isRedo === false;
  }

  async insertRows<T extends TableName>(table: T, rows: readonly Row<T>[]): Promise<void> {
    for (const after of rows) assertLocked(this.catalog, this.held, { table, before: null, after });
    const definition = tableNamed(this.catalog, table);
    const stored = rows.map((row) => (definition.abridged?.(row) ?? row) as Row);
    // One statement inserts the same columns of each row, and the database fills in the others.
    for (const alike of groupBy(stored, (row) => Object.keys(row).length).values())
      await insertMany<TableName>(this, table, alike);
    for (const row of rows) this.changes.push({ table, id: row.id, before: null, after: row });
  }

  /** A value that is undefined stays as it was. */
  update<T extends TableName>(table: T, before: Row<T>, values: Partial<Row<T>>): Promise<Row<T>> {
    return this.replace(table, before, withValues(before, values));
  }

  /** Leaves the row and the journal alone if nothing differs. */
  async replace<T extends TableName>(table: T, before: Row<T>, content: Row<T>): Promise<Row<T>> {
    const after: Row<T> = { ...content, version: before.version + 1 };
    if (sameContent(before, after)) return before;
    assertLocked(this.catalog, this.held, { table, before, after });
    const { id, ...columns }: Row = after;
    await this.db.updateTable<TableName>(table).set(columns).where('id', '=', id).execute();
    this.changes.push({ table, id, before, after });
    return after;
  }

  async deleteRows<T extends TableName>(table: T, rows: readonly Row<T>[]): Promise<void> {
    for (const before of rows)
      assertLocked(this.catalog, this.held, { table, before, after: null });
    for (const batch of batchesOf(rows.map((row) => row.id))) {
      await this.db.deleteFrom<TableName>(table).where('id', 'in', batch).execute();
    }
    for (const row of rows) this.changes.push({ table, id: row.id, before: row, after: null });
  }

  /** Records rows that must still be the same for this write to be undone or redone. */
  relyOn<T extends TableName>(table: T, rows: readonly Row<T>[]): void {
    for (const row of rows) this.changes.push({ table, id: row.id, before: row, after: row });
  }
}

export function newRow<T extends TableName>(values: NewRow<T>): Row<T> {
  return { id: randomUUID(), version: 1, ...values } as Row<T>;
}
