/** How a feature describes one of its journalled tables, for undo, erasure, exports and the audit trail. */
import type { Db } from '../platform/database/tables.js';
import type { Actor, Scope } from '../platform/scope/context.js';
import type { Change, Row, TableName } from './changes.js';
import type { Columns } from './columns.js';
import type { Action } from './define-actions.js';
import type { Entry } from './history.js';
import type { Write } from './write.js';

/** What an open page has to load again when a row changes. */
export type Reload = 'clinic' | 'directory' | 'calendar' | 'every-calendar';

export interface TableDefinition<T extends TableName> {
  name: T;
  /** Begins a sentence about one row, such as "That block". */
  noun: string;
  columns: Columns<Row<T>>;
  reloads: (row: Row<T>) => Reload;
  /** For rows that come in thousands: the row as it is stored, without columns that have their `addedAs` value. */
  abridged?(row: Row<T>): Partial<Row<T>>;
  /** Completes a row from an older entry, where a migration worked a new column out from the others. */
  upgraded?(row: Row<T>): Row<T>;
  /** The columns of a journal entry for which this table's `name` goes into the entry's label. */
  namedAs?: ('subjectId' | 'patientId' | 'resourceId')[];

  /** The columns whose ids a write must have locked to change a row. Without this, the write has to run alone. */
  lockedBy?: (keyof Row<T> & string)[];

  /** The calendars that a row occupies besides its own. A write locks them, and their pages load again. */
  furtherCalendars?(row: Row<T>): string[];
  /** The column that says which patient a row is about. */
  patientColumn?: keyof Row<T> & string;
  /** For a table with personal columns and no `patientColumn`: the ids of these patients' rows. */
  rowsOfPatients?(db: Db, patientIds: string[]): Promise<string[]>;
  /** The columns of one row that the audit trail must leave out. */
  secretColumns?(scope: Scope, id: string): Promise<string[]>;

  /** Refuses an undo or a redo by someone who may no longer see the row. */
  assertMaySee?(scope: Scope, id: string): Promise<void>;
  mayChange(actor: Actor, row: Row<T>): boolean;
  /** What an action, its undo and its redo must all pass. Null stands for a row that does not exist. */
  check?(write: Write<Actor | null>, before: Row<T> | null, after: Row<T> | null): Promise<void>;

  /** For rows that others refer to: undoing their creation sets these values, and deletes nothing. */
  retired?: Partial<Row<T>>;
  /** Why an undo is refused, when a row is no longer as the change left it. */
  explainConflict?(scope: Scope, change: Change<T>, current: Row<T> | null): string;
  /** Runs before every undo and redo, and sees the changes to all tables. */
  prepareRevert?(write: Write, entry: Entry, changes: Change[]): Promise<void>;
  /** Puts one row back, where `check` and `retired` are not enough. */
  revertRow?(write: Write, entry: Entry, change: Change<T>): Promise<void>;
  /** Puts all of an entry's rows back at once, for a table whose rows come in thousands. */
  revertAll?(write: Write, entry: Entry, changes: Change<T>[]): Promise<void>;
  /** For changes that only followed from the action. They never make its undo fail, and are put back last. */
  sideEffects?: {
    include(change: Change<T>, action: Action): boolean;
    revertIfPossible(write: Write, changes: Change<T>[]): Promise<void>;
  };
}
