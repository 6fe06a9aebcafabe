/** Finds text anywhere in a patient's details, through a trigram index on either database. */
import { type RawBuilder, sql, type SqlBool } from 'kysely';
import type { Scope } from '../../platform/scope/context.js';
import { TRIGRAM } from './spelling.js';

const FEW = 1_500;

export function holds(
  { engine }: Pick<Scope, 'engine'>,
  text: 'searchText' | 'searchName' | 'sortName' | RawBuilder<unknown>,
  term: string,
): RawBuilder<SqlBool> {
  const within = typeof text === 'string' ? sql.ref(text) : text;
  return sql`${sql.raw(engine === 'sqlite' ? 'instr' : 'strpos')}(${within}, ${term}) > 0`;
}

function asPhrase(term: string): string {
  return `"${term.replaceAll('"', '""')}"`;
}

function asPattern(term: string): string {
  return `%${term.replace(/[\\%_]/g, '\\$&')}%`;
}

/** The patient's details hold at least one piece from each list. No piece may be shorter than a trigram. */
export function holdsOneOfEach(
  { engine }: Pick<Scope, 'engine'>,
  lists: string[][],
): RawBuilder<SqlBool> {
  if (engine === 'sqlite') {
    const query = lists.map((pieces) => `(${pieces.map(asPhrase).join(' OR ')})`).join(' AND ');
    return sql`id in (select id from "patientSearch" where text match ${query})`;
  }
  const likes = lists.map((pieces) => sql`"searchText" like any (${pieces.map(asPattern)})`);
  return sql`(${sql.join(likes, sql` and `)})`;
}

/**
 * The ids of the patients who hold every term, if they are few. If they are many, or the terms are
 * too short for the index, null: reading the list in order then soon fills a page.
 */
export async function fewMatches({ db, engine }: Scope, terms: string[]): Promise<string[] | null> {
  const indexed = terms.filter((term) => Array.from(term).length >= TRIGRAM);
  if (indexed.length === 0) return null;

  const phrases = indexed.map(asPhrase).join(' ');
  const likes = indexed.map((term) => sql`"searchText" like ${asPattern(term)}`);
  const source =
    engine === 'sqlite'
      ? sql`"patientSearch" where text match ${phrases}`
      : sql`patients where ${sql.join(likes, sql` and `)}`;
  const { rows } = await sql<{
    id: string;
  }>`select id from ${source} limit ${sql.lit(FEW + 1)}`.execute(db);
  return rows.length > FEW ? null : rows.map(({ id }) => id);
}
