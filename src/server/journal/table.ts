import type { Generated } from 'kysely';
import type { Flag, JournalledTables } from '../platform/database/tables.js';

export interface JournalRow {
  seq: Generated<number>;
  id: string;
  at: number;
  accountId: string | null;
  /** Why a patient's entry has no account: they acted by a link, or have been erased. */
  via: 'link' | 'erased' | null;
  action: string;
  /** For an undo or a redo, the entry whose action it reverses or repeats. */
  originalSeq: number | null;
  /** The rest summarises the rows that the action is about. */
  rowCount: number;
  /** The id of its first row. */
  subjectId: string | null;
  /** Set when all the entry's rows agree on it. */
  resourceId: string | null;
  patientId: string | null;
  start: number | null;
  lastStart: number | null;
}

export interface JournalChangeRow {
  entrySeq: number;
  position: number;
  tableName: keyof JournalledTables;
  rowId: string;
  patientId: string | null;
  before: string | null;
  after: string | null;
}

export interface HistoryRow {
  entrySeq: number;
  accountId: string;
  state: 'done' | 'undone' | 'cleared';
  skipped: Flag;
  /** The latest undo or redo of the entry, or the entry itself if there has been none. */
  latestSeq: number;
}

export interface StoredAnswerRow {
  accountId: string;
  key: string;
  fingerprint: string;
  /** Empty once it has been forgotten. */
  answer: string;
  at: number;
}

declare module '../platform/database/tables.js' {
  interface Tables {
    journal: JournalRow;
    journalChanges: JournalChangeRow;
    history: HistoryRow;
    storedAnswers: StoredAnswerRow;
  }
}
