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

/** Best first. Whoever matches is in exactly one, apart from the number's holder, who may be in two. */
export function ranksOf(scope: Pick<Scope, 'engine'>, typed: string, terms: string[]): Rank[] {
  const matches = allOf(terms.map((term) => holds(scope, 'searchText', term)));
  const number = numberForm(typed);
  const byNumber: Rank[] = number
    ? [{ kind: 'number', where: sql`"searchNumber" = ${number}` }]
    : [];
  const words = terms.filter(isNameTerm);
  if (words.length === 0) return [...byNumber, { kind: 'other', where: matches }];

  const spaced = sql`' ' || replace("sortName", ',', ' ') || ' '`;
  const inside = allOf(words.map((word) => holds(scope, 'sortName', word)));
  const starts = allOf(words.map((word) => holds(scope, spaced, ` ${word}`)));
  // One word may be half typed, and would cost a pass over every name. "Ann Lee" goes before Anna Leeds.
  const whole =
    words.length > 1 ? allOf(words.map((word) => holds(scope, spaced, ` ${word} `))) : undefined;
  const rank = (kind: Rank['kind'], ...conditions: Condition[]): Rank => ({
    kind,
    where: allOf([...conditions, matches]),
  });
  return [
    ...byNumber,
    ...(whole ? [rank('whole-words', inside, whole)] : []),
    rank('word-starts', inside, starts, ...(whole ? [sql<SqlBool>`not ${whole}`] : [])),
    rank('inside-name', inside, sql`not ${starts}`),
    rank('other', sql`not ${inside}`),
  ];
}
