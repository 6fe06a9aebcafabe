import type { SelectQueryBuilder } from 'kysely';
import type { PageQuery } from '../../../contract/schemas/common.js';
import type { HistoryEntry, HistoryPage } from '../../../contract/schemas/history.js';
import { fetchPage, mapPage } from '../../platform/database/paging.js';
import type { Tables } from '../../platform/database/tables.js';
import { notFound } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import type { Entry } from '../history.js';
import { labelOf, namesOf } from '../labels.js';

function myEntries({
  db,
  catalog,
  actor,
}: Scope): SelectQueryBuilder<Tables, 'history' | 'journal', Entry> {
  return db
    .selectFrom('history')
    .innerJoin('journal', 'journal.seq', 'history.entrySeq')
    .select(['journal.id', 'seq', 'at', 'action', 'state', 'skipped', 'latestSeq'])
    .select(['rowCount', 'subjectId', 'resourceId', 'patientId', 'start', 'lastStart'])
    .select(namesOf(catalog, 'journal'))
    .where('history.accountId', '=', actor.id);
}

export function toHistoryEntry(scope: Scope, entry: Entry): HistoryEntry {
  return {
    id: entry.id,
    label: labelOf(scope, entry),
    at: scope.time.format(entry.at),
    undone: entry.state !== 'done',
    skipped: entry.skipped === 1,
  };
}

export async function findEntry(scope: Scope, id: string): Promise<Entry> {
  const entry = await myEntries(scope).where('journal.id', '=', id).executeTakeFirst();
  if (!entry) throw notFound('history entry');
  return entry;
}

export async function listHistory(scope: Scope, query: PageQuery): Promise<HistoryPage> {
  const next = async (
    state: Entry['state'],
    from: 'asc' | 'desc',
  ): Promise<HistoryEntry | null> => {
    const entry = await myEntries(scope)
      .where('state', '=', state)
      .where('skipped', '=', 0)
      .orderBy('entrySeq', from)
      .limit(1)
      .executeTakeFirst();
    return entry ? toHistoryEntry(scope, entry) : null;
  };
  const page = await fetchPage(
    myEntries(scope).where('state', '<>', 'cleared'),
    { table: 'journal', column: 'seq', type: 'number', direction: 'desc' },
    query,
  );
  return {
    ...mapPage(page, (entry) => toHistoryEntry(scope, entry)),
    nextUndo: await next('done', 'desc'),
    nextRedo: await next('undone', 'asc'),
  };
}
