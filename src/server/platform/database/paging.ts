import { setImmediate } from 'node:timers/promises';
import { type SelectQueryBuilder, sql, type SqlBool } from 'kysely';
import { z } from 'zod';
import { line, type Page, type PageQuery } from '../../../contract/schemas/common.js';
import { fieldProblem } from '../problems/problem.js';

/** The order of a list: by one column, and then by id so that no two rows tie. */
export interface Order<Row> {
  table: string;
  column: keyof Row & string;
  type: 'number' | 'text';
  direction?: 'asc' | 'desc';
}

const cursors = {
  number: z.tuple([z.int(), line]),
  text: z.tuple([z.string().regex(/^[^\0]*$/), line]),
};

/** A cursor holds the last row's place in the order, so changes between pages skip no row. */
export async function fetchPage<DB, Table extends keyof DB, Row extends { id: string }>(
  query: SelectQueryBuilder<DB, Table, Row>,
  { table, column, type, direction = 'asc' }: Order<Row>,
  { limit, cursor }: PageQuery,
): Promise<Page<Row>> {
  const key = sql.ref(`${table}.${column}`);
  const id = sql.ref(`${table}.id`);
  let page = query.orderBy(key, direction).orderBy(id, direction);
  if (cursor !== undefined) {
    const beyond = sql.raw(direction === 'asc' ? '>' : '<');
    page = page.where(sql<SqlBool>`(${key}, ${id}) ${beyond} (${sql.join(read(cursor, type))})`);
  }
  return pageOf(await page.limit(limit + 1).execute(), { column }, limit);
}

/** Makes a page from up to `limit + 1` rows. The extra row shows that there is a next page. */
export function pageOf<Row extends { id: string }>(
  rows: Row[],
  { column }: Pick<Order<Row>, 'column'>,
  limit: number,
): Page<Row> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { items: rows.slice(0, limit), next: last ? cursorAt(last[column], last.id) : null };
}

export function cursorAt(key: unknown, id: string): string {
  return Buffer.from(JSON.stringify([key, id])).toString('base64url');
}

function read(cursor: string, type: keyof typeof cursors): unknown[] {
  try {
    return cursors[type].parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    throw fieldProblem('cursor', 'Pass the `next` of the page before as the cursor.');
  }
}

export function mapPage<Row, Item>(page: Page<Row>, toItem: (row: Row) => Item): Page<Item> {
  return { items: page.items.map(toItem), next: page.next };
}

/** For a list that its request bounds, and that always comes whole. */
export function onePage<T>(items: T[]): Page<T> {
  return { items, next: null };
}

type Pager<T> = (cursor: string | undefined) => Promise<Page<T>>;

/** The first page is read at once, so that a bad query is refused before any answer has begun. */
export async function everyPage<T>(read: Pager<T>): Promise<AsyncIterable<T[]>> {
  let page = await read(undefined);
  return (async function* () {
    yield page.items;
    while (page.next) {
      // SQLite answers without a pause, so a long list would otherwise shut requests out.
      await setImmediate();
      page = await read(page.next);
      yield page.items;
    }
  })();
}

export async function allItems<T>(read: Pager<T>): Promise<T[]> {
  const items: T[] = [];
  for await (const page of await everyPage(read)) items.push(...page);
  return items;
}
