import { randomUUID } from 'node:crypto';
import { type SelectQueryBuilder, sql } from 'kysely';
import type { Role } from '../../../contract/permissions.js';
import type { Account } from '../../../contract/schemas/accounts.js';
import type { ClinicSettings } from '../../../contract/schemas/clinic.js';
import type { Db, Flag, Tables } from '../../platform/database/tables.js';
import type { OpenScope } from '../../platform/scope/context.js';

/** The journal refers to accounts, so an erased one stays, with an address that nobody has. */
export const ERASED_DOMAIN = '@erased.invalid';

export type NewAccount = Pick<Account, 'email' | 'name' | 'role'>;

type FoundAccount = Omit<Account, 'hasTotp' | 'needsTotp'> & { active: Flag; hasTotp: Flag };

export const hasTotp = sql<Flag>`coalesce((select confirmed from "secondFactors" where "accountId" = accounts.id), 0)`;

export function allAccounts(db: Db): SelectQueryBuilder<Tables, 'accounts', FoundAccount> {
  return db
    .selectFrom('accounts')
    .leftJoin('staff', 'staff.id', 'accounts.id')
    .leftJoin('resources', 'resources.accountId', 'accounts.id')
    .select(['accounts.id', 'email', 'resources.id as resourceId', hasTotp.as('hasTotp')])
    .select([
      sql<Role>`coalesce(staff.role, 'patient')`.as('role'),
      sql<string>`coalesce(staff.name, accounts.name)`.as('name'),
      sql<Flag>`coalesce(staff.active, 1)`.as('active'),
    ]);
}

export async function findAccount(
  db: Db,
  by: 'id' | 'email',
  value: string,
): Promise<(Account & { active: Flag }) | undefined> {
  const row = await allAccounts(db).where(`accounts.${by}`, '=', value).executeTakeFirst();
  return row && { ...row, hasTotp: row.hasTotp === 1 };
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

/** An address that has no account gets a patient's. */
export async function accountOf(scope: OpenScope, email: string): Promise<Account> {
  const known = await findAccount(scope.db, 'email', email);
  if (known) return known;
  const id = await insertAccount(scope, { email, name: '' });
  return { id, email, name: '', role: 'patient', resourceId: null, hasTotp: false };
}

export function withDuties({ clinic }: { clinic: ClinicSettings }, account: Account): Account {
  return {
    ...account,
    needsTotp: clinic.requireTotp && account.role !== 'patient' && !account.hasTotp,
  };
}
