/** Finds text anywhere in a patient's details, through a trigram index on either database. */
import { type RawBuilder, sql, type SqlBool } from 'kysely';
import type { Scope } from '../../platform/scope/context.js';

const TRIGRAM = 3;
const FEW = 500;

export function holds(
  { engine }: Pick<Scope, 'engine'>,
  column: 'searchText' | 'searchName',
  term: string,
): RawBuilder<SqlBool> {
  return sql`${sql.raw(engine === 'sqlite' ? 'instr' : 'strpos')}(${sql.ref(column)}, ${term}) > 0`;
}

/**
 * The ids of the patients who hold every term, if they are few. If they are many, or the terms are
 * too short for the index, null: reading the list in order then soon fills a page.
 */
export async function fewMatches({ db, engine }: Scope, terms: string[]): Promise<string[] | null> {
  const indexed = terms.filter((term) => Array.from(term).length >= TRIGRAM);
  if (indexed.length === 0) return null;

  const phrases = indexed.map((term) => `"${term.replaceAll('"', '""')}"`).join(' ');
  const likes = indexed.map(
    (term) => sql`"searchText" like ${`%${term.replace(/[!%_]/g, '!$&')}%`} escape '!'`,
  );
  const source =
    engine === 'sqlite'
      ? sql`"patientSearch" where text match ${phrases}`
      : sql`patients where ${sql.join(likes, sql` and `)}`;
  const { rows } = await sql<{
    id: string;
  }>`select id from ${source} limit ${sql.lit(FEW + 1)}`.execute(db);
  return rows.length > FEW ? null : rows.map(({ id }) => id);
}
