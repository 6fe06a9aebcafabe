/** The order of a search: the patient with that number, then matches on the name, then all the rest. */
import { type RawBuilder, sql, type SqlBool } from 'kysely';
import type { Scope } from '../../platform/scope/context.js';
import { isNameTerm, numberForm } from './search-keys.js';
import { holds } from './text-search.js';

type Condition = RawBuilder<SqlBool>;

export interface Rank {
  kind: 'number' | 'whole-words' | 'word-starts' | 'inside-name' | 'other';
  where: Condition;
}

function allOf(conditions: Condition[]): Condition {
  return sql`(${sql.join([sql`1 = 1`, ...conditions], sql` and `)})`;
}

export function nameHolds(scope: Pick<Scope, 'engine'>, words: string[]): Condition {
  return allOf(words.map((word) => holds(scope, 'sortName', word)));
}

/** Best first. Whoever matches is in exactly one. */
export function ranksOf(scope: Pick<Scope, 'engine'>, typed: string, terms: string[]): Rank[] {
  const matches = terms.map((term) => holds(scope, 'searchText', term));
  const number = numberForm(typed);
  const ranks: Rank[] = [];
  if (number) {
    const where: Condition = sql`"searchNumber" = ${number}`;
    ranks.push({ kind: 'number', where });
    matches.push(sql`id not in (select id from patients where ${where})`);
  }
  const add = (kind: Rank['kind'], ...conditions: Condition[]): void => {
    ranks.push({ kind, where: allOf([...conditions, ...matches]) });
  };

  const words = terms.filter(isNameTerm);
  if (words.length === 0) {
    add('other');
    return ranks;
  }
  const spaced = sql`' ' || replace("sortName", ',', ' ') || ' '`;
  const inside = nameHolds(scope, words);
  const starts = allOf(words.map((word) => holds(scope, spaced, ` ${word}`)));
  // "Ann Lee" goes before Anna Leeds. A single word may be half typed, and would cost a pass over every name.
  if (words.length > 1) {
    const whole = allOf(words.map((word) => holds(scope, spaced, ` ${word} `)));
    add('whole-words', inside, whole);
    add('word-starts', inside, starts, sql`not ${whole}`);
  } else add('word-starts', inside, starts);
  add('inside-name', inside, sql`not ${starts}`);
  add('other', sql`not ${inside}`);
  return ranks;
}
