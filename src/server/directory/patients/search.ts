/** Lists and searches the directory. */
import { sql } from 'kysely';
import { can } from '../../../contract/permissions.js';
import type { Page } from '../../../contract/schemas/common.js';
import type { FoundPatient, PatientQuery } from '../../../contract/schemas/patients.js';
import { cursorAt, fetchPage } from '../../platform/database/paging.js';
import { flagOf } from '../../platform/database/tables.js';
import { fieldProblem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { describePatients, pageOfPatients, visiblePatients } from './queries.js';
import { type Rank, ranksOf } from './ranks.js';
import { searchTerms } from './search-keys.js';
import { suggestedIds } from './suggestions.js';
import { fewMatches } from './text-search.js';

const MOST_SUGGESTED = 5;
const IN_ORDER = { table: 'patients', column: 'sortName', type: 'text' } as const;

/** After a match of one of these kinds, what was typed is no typo. */
const SURE: Rank['kind'][] = ['number', 'whole-words', 'word-starts'];

interface Match {
  id: string;
  sortName: string;
  rank: number;
  kind: Rank['kind'];
}

export async function listPatients(scope: Scope, query: PatientQuery): Promise<Page<FoundPatient>> {
  if (query.erasureAsked)
    return pageOfPatients(scope, sql`"erasureAskedAt" is not null and "mergedInto" is null`, query);
  const terms = searchTerms(query.q ?? '', scope.clinic.dateOrder);
  const found = await findMatches(scope, query, terms);
  const matches = found.slice(0, query.limit);
  const last = found.length > query.limit ? matches.at(-1) : undefined;
  const ids = matches.map(({ id }) => id);

  const room = Math.min(MOST_SUGGESTED, query.limit - ids.length);
  const maySuggest =
    query.suggest &&
    can(scope.actor, 'see-directory') &&
    !(query.cursor ?? query.initial ?? query.archived) &&
    !matches.some(({ kind }) => SURE.includes(kind));
  const suggested =
    maySuggest && room > 0
      ? (await suggestedIds(scope, terms)).filter((id) => !ids.includes(id)).slice(0, room)
      : [];

  const patients = await describePatients(scope, [...ids, ...suggested]);
  return {
    items: patients.map((patient) =>
      suggested.includes(patient.id) ? { ...patient, suggested: true } : patient,
    ),
    next: last ? `${last.rank}.${cursorAt(last.sortName, last.id)}` : null,
  };
}

/** One more than a page, if there are so many. Each rank is read from an index alone, and only as far as needed. */
async function findMatches(scope: Scope, query: PatientQuery, terms: string[]): Promise<Match[]> {
  const ranks = ranksOf(scope, query.q ?? '', terms);
  const from = readCursor(query.cursor, ranks);
  const few = await fewMatches(scope, terms);
  const archived = flagOf(query.archived ?? false);
  let all = visiblePatients(scope).clearSelect().select(['id', 'sortName']);
  if (archived) all = all.where('erased', '=', 0);
  if (query.initial) all = all.where('initial', '=', query.initial);

  // Adding 0 keeps SQLite from preferring the index of names to a few ids, or to a number.
  const handful = all.where(sql`archived + 0`, '=', archived);
  let byText = few ? handful.where('id', 'in', few) : all.where('archived', '=', archived);
  const [first] = ranks;
  if (first?.kind === 'number')
    byText = byText.where(
      'id',
      'not in',
      scope.db.selectFrom('patients').select('id').where(first.where),
    );

  const matches: Match[] = [];
  for (const [rank, { kind, where }] of ranks.entries()) {
    if (rank < from.rank) continue;
    if (matches.length > query.limit || (kind !== 'number' && few?.length === 0)) break;
    const { items } = await fetchPage(
      (kind === 'number' ? handful : byText).where(where),
      IN_ORDER,
      {
        limit: query.limit + 1 - matches.length,
        cursor: rank === from.rank ? from.cursor : undefined,
      },
    );
    matches.push(...items.map((item) => ({ ...item, rank, kind })));
  }
  return matches;
}

/** A cursor is the rank at which the last page ended, and the place within it. */
function readCursor(text: string | undefined, ranks: Rank[]): { rank: number; cursor?: string } {
  if (text === undefined) return { rank: 0 };
  const [, rank, cursor] = /^(\d)\.(.+)$/.exec(text) ?? [];
  if (!ranks[Number(rank)])
    throw fieldProblem('cursor', 'Pass the `next` of the page before as the cursor.');
  return { rank: Number(rank), cursor };
}
