import type { Change } from '../../journal/changes.js';
import { changeReader } from '../../journal/entries.js';
import type { OpenScope } from '../../platform/scope/context.js';

export interface PatientChange extends Change<'patients'> {
  seq: number;
  authorId: string | null;
}

/** Every journalled change to these records, newest first. */
export async function changesOfRecords(
  { db, catalog }: OpenScope,
  ids: string[],
): Promise<PatientChange[]> {
  const rows = await db
    .selectFrom('journalChanges')
    .innerJoin('journal', 'seq', 'entrySeq')
    .select(['tableName', 'rowId', 'before', 'after', 'seq', 'accountId'])
    .where('journalChanges.patientId', 'in', ids)
    .where('tableName', '=', 'patients')
    .orderBy('seq', 'desc')
    .execute();
  const toChange = changeReader(catalog);
  return rows.map((row) => ({
    ...(toChange(row) as Change<'patients'>),
    seq: row.seq,
    authorId: row.accountId,
  }));
}
