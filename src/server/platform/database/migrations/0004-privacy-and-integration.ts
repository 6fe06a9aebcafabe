import { type Kysely, sql } from 'kysely';
import type { Engine } from '../connect.js';

const ROW = 'id text not null primary key, version integer not null';

const STATEMENTS = [
  'alter table patients add column "erasureAskedAt" bigint',
  'alter table patients add column erased integer not null default 0',
  'create index patients_to_erase on patients ("erasureAskedAt") where "erasureAskedAt" is not null',
  // Without it, deleting a patient would read every other, for the foreign key.
  'create index patients_by_merge on patients ("mergedInto") where "mergedInto" is not null',
  `create index changes_deleting_patients on "journalChanges" ("rowId")
    where "tableName" = 'patients' and after is null`,
  `create table consents ("patientId" text not null references patients (id), at bigint not null,
    text text not null)`,
  'create index consents_by_patient on consents ("patientId", at)',
  `create table "apiKeys" (${ROW}, name text not null, "readOnly" integer not null,
    "secretHash" text not null unique, revoked integer not null, "createdAt" bigint not null,
    foreign key (id) references accounts (id))`,
  `create table webhooks (id text not null primary key, url text not null, secret text not null,
    active integer not null)`,
];

export async function privacyAndIntegration(db: Kysely<unknown>, engine: Engine): Promise<void> {
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
  // Otherwise the search index would keep the pieces of an erased name until it next merges.
  if (engine === 'sqlite')
    await sql`insert into "patientSearch" ("patientSearch", rank) values ('secure-delete', 1)`.execute(
      db,
    );
}
