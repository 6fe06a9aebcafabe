import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { Account } from '../../contract/schemas/accounts.js';
import type { OpenScope } from '../context.js';
import type { Db } from '../database/tables.js';

export type NewAccount = Pick<Account, 'email' | 'name' | 'role'>;

export function findAccount(
  db: Db,
  by: 'id' | 'email',
  value: string,
): Promise<Account | undefined> {
  return db
    .selectFrom('accounts')
    .leftJoin('resources', 'resources.accountId', 'accounts.id')
    .select(['accounts.id', 'role', 'accounts.name', 'email', 'resources.id as resourceId'])
    .where(`accounts.${by}`, '=', value)
    .executeTakeFirst();
}

/** The columns that every row of better-auth's tables begins with. */
export function newAuthRow(now: number): { id: string; createdAt: string; updatedAt: string } {
  const at = new Date(now).toISOString();
  return { id: randomUUID(), createdAt: at, updatedAt: at };
}

export async function insertAccount({ db, now }: OpenScope, account: NewAccount): Promise<string> {
  const { email, name, role } = account;
  const row = { ...newAuthRow(now), email, name, role, emailVerified: sql.lit(true) };
  await db.insertInto('accounts').values(row).execute();
  return row.id;
}
