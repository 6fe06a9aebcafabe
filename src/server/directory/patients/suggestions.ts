/** Finds whom a mistyped name may mean. The index narrows the directory down, and spelling decides. */
import { sql, type SqlBool } from 'kysely';
import type { Scope } from '../../platform/scope/context.js';
import { isNameTerm } from './search-keys.js';
import { distance, piecesOf, TRIGRAM } from './spelling.js';
import { holds, holdsOneOfEach } from './text-search.js';

const FEWEST_LETTERS = 4;
const MOST_LETTERS = 60;
const MOST_CANDIDATES = 10_000;

/** The likeliest first. Terms that are no part of a name, such as a birth date, must match as they are. */
export async function suggestedIds(scope: Scope, terms: string[]): Promise<string[]> {
  const words = terms.filter(isNameTerm);
  const { length } = words.join('');
  const longest = words
    .filter((word) => Array.from(word).length >= TRIGRAM)
    .sort((a, b) => b.length - a.length)
    .slice(0, 2);
  if (length < FEWEST_LETTERS || length > MOST_LETTERS || longest.length === 0) return [];

  const distanceTo = measurer(words);
  const nearAmong = async (pieces: string[][]): Promise<string[]> => {
    let candidates = scope.db
      .selectFrom('patients')
      .select(['id', 'sortName'])
      .where(holdsOneOfEach(scope, pieces))
      // Adding 0 keeps either database from walking the index of names instead.
      .where(sql<SqlBool>`archived + 0 = 0`);
    for (const term of terms.filter((term) => !isNameTerm(term)))
      candidates = candidates.where(holds(scope, 'searchText', term));
    return (await candidates.limit(MOST_CANDIDATES).execute())
      .map(({ id, sortName }) => ({ id, sortName, far: distanceTo(sortName) }))
      .filter(({ far }) => far < Infinity)
      .sort((a, b) => a.far - b.far || a.sortName.localeCompare(b.sortName, 'en'))
      .map(({ id }) => id);
  };

  const near = await nearAmong(longest.map(piecesOf));
  // Two typos can spoil both halves of one word. The other word then has to be right.
  return near.length > 0 || longest.length < 2 ? near : nearAmong([longest]);
}

/** How far a name is from the typed words, in any order. Names share words, so each is measured once. */
function measurer(typedWords: string[]): (sortName: string) => number {
  const measures = typedWords.map((typed) => {
    const known = new Map<string, number>();
    return (word: string): number => {
      const far = known.get(word) ?? distance(typed, word);
      known.set(word, far);
      return far;
    };
  });
  const [only] = typedWords.length === 1 ? typedWords : [];
  return (sortName) => {
    const words = sortName.split(/[ ,]+/);
    // A missing space is a typo too.
    if (only && words.join('').includes(only)) return 1;
    let total = 0;
    for (const measure of measures) {
      total += Math.min(...words.map(measure));
      if (total === Infinity) break;
    }
    return total;
  };
}
