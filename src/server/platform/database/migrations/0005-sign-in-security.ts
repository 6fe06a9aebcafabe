import { type Kysely, sql } from 'kysely';

const STATEMENTS = [
  'alter table sessions add column "lastSeenAt" bigint',
  `create table "secondFactors" ("accountId" text not null primary key references accounts (id),
    secret text not null, confirmed integer not null, "lastStep" bigint not null)`,
  `create table "recoveryCodes" ("codeHash" text not null primary key,
    "accountId" text not null references "secondFactors" ("accountId") on delete cascade)`,
  `create table "signInTries" ("keyHash" text not null primary key, count integer not null, until bigint not null)`,
];

export async function signInSecurity(db: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
}
