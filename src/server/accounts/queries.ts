import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { Role } from '../../contract/permissions.js';
import type { Account } from '../../contract/schemas/accounts.js';
import type { OpenScope } from '../context.js';
import type { Db, Flag } from '../database/tables.js';

export type NewAccount = Pick<Account, 'email' | 'name' | 'role'>;

export function findAccount(
  db: Db,
  by: 'id' | 'email',
  value: string,
): Promise<(Account & { active: Flag }) | undefined> {
  return db
    .selectFrom('accounts')
    .leftJoin('staff', 'staff.id', 'accounts.id')
    .leftJoin('resources', 'resources.accountId', 'accounts.id')
    .select(['accounts.id', 'email', 'resources.id as resourceId'])
    .select([
      sql<Role>`coalesce(staff.role, 'patient')`.as('role'),
      sql<string>`coalesce(staff.name, accounts.name)`.as('name'),
      sql<Flag>`coalesce(staff.active, 1)`.as('active'),
    ])
    .where(`accounts.${by}`, '=', value)
    .executeTakeFirst();
}

/** The columns that every row of better-auth's tables begins with. */
export function newAuthRow(now: number): { id: string; createdAt: string; updatedAt: string } {
  const at = new Date(now).toISOString();
  return { id: randomUUID(), createdAt: at, updatedAt: at };
}

/** The account is a patient's until it gets a row in `staff`. */
export async function insertAccount(
  { db, now }: OpenScope,
  { email, name }: Omit<NewAccount, 'role'>,
): Promise<string> {
  const row = { ...newAuthRow(now), email, name, emailVerified: sql.lit(true) };
  await db.insertInto('accounts').values(row).execute();
  return row.id;
}
