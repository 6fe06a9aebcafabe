/** Lists and searches the directory. */
import { type SelectQueryBuilder, sql, type SqlBool } from 'kysely';
import { can } from '../../../contract/permissions.js';
import type { Page } from '../../../contract/schemas/common.js';
import type { FoundPatient, PatientQuery } from '../../../contract/schemas/patients.js';
import { cursorAt, fetchPage } from '../../platform/database/paging.js';
import { flagOf, type Tables } from '../../platform/database/tables.js';
import { fieldProblem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { describePatients, pageOfPatients, visiblePatients } from './queries.js';
import { nameHolds, type Rank, ranksOf } from './ranks.js';
import { isNameTerm, searchTerms } from './search-keys.js';
import { suggestedIds } from './suggestions.js';
import { fewMatches } from './text-search.js';

const MOST_SUGGESTED = 5;
const IN_ORDER = { table: 'patients', column: 'sortName', type: 'text' } as const;

/** After a match of one of these kinds, what was typed is no typo. */
const SURE: Rank['kind'][] = ['number', 'whole-words', 'word-starts'];

type Keys = SelectQueryBuilder<Tables, 'patients', { id: string; sortName: string }>;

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
  const among = await candidatesOf(scope, query, terms);
  const matches: Match[] = [];
  for (const [rank, { kind, where }] of ranks.entries()) {
    for (const candidates of rank < from.rank ? [] : among(kind)) {
      if (matches.length > query.limit) return matches;
      const { items } = await fetchPage(candidates.where(where), IN_ORDER, {
        limit: query.limit + 1 - matches.length,
        cursor: rank === from.rank ? from.cursor : undefined,
      });
      matches.push(...items.map((item) => ({ ...item, rank, kind })));
    }
  }
  return matches;
}

/** For each rank, the fewest patients among whom its matches are, as stretches of the directory in order. */
async function candidatesOf(
  scope: Scope,
  query: PatientQuery,
  terms: string[],
): Promise<(kind: Rank['kind']) => Keys[]> {
  const archived = flagOf(query.archived ?? false);
  let all: Keys = visiblePatients(scope).clearSelect().select(['id', 'sortName']);
  if (archived) all = all.where('erased', '=', 0);
  if (query.initial) all = all.where('initial', '=', query.initial);
  const inOrder = all.where('archived', '=', archived);
  // Adding 0 keeps SQLite from preferring the index of names to a few ids, or to a number.
  const unordered = all.where(sql`archived + 0`, '=', archived);

  const only = (ids: string[]): Keys[] =>
    ids.length > 0 ? [unordered.where('id', 'in', ids)] : [];

  const few = await fewMatches(scope, terms);
  const any = few ? only(few) : [inOrder];
  let named = any;
  const words = terms.filter(isNameTerm);
  if (!few && words.length > 0) {
    // The first names that match may be far down, or nowhere. The ranks of names share the way there.
    const { limit } = query;
    const { items, next } = await fetchPage(inOrder.where(nameHolds(scope, words)), IN_ORDER, {
      limit,
    });
    named = only(items.map(({ id }) => id));
    const last = items.at(-1);
    if (last && next)
      named.push(inOrder.where(sql<SqlBool>`("sortName", id) > (${last.sortName}, ${last.id})`));
  }
  return (kind) => (kind === 'number' ? [unordered] : kind === 'other' ? any : named);
}

/** A cursor is the rank at which the last page ended, and the place within it. */
function readCursor(text: string | undefined, ranks: Rank[]): { rank: number; cursor?: string } {
  if (text === undefined) return { rank: 0 };
  const [, rank, cursor] = /^(\d)\.(.+)$/.exec(text) ?? [];
  if (!ranks[Number(rank)])
    throw fieldProblem('cursor', 'Pass the `next` of the page before as the cursor.');
  return { rank: Number(rank), cursor };
}
