import { type Kysely, sql } from 'kysely';

const ROW = 'id text not null primary key, version integer not null';

const STATEMENTS = [
  `create table chains (${ROW}, kind text not null check (kind in ('plan', 'series')),
    name text not null, color text not null)`,
  `create table "planTemplates" (${ROW}, name text not null, color text not null, steps text not null)`,

  ...[
    `checklist text not null default '[]'`,
    '"followUp" text',
    '"homeVisit" integer not null default 0',
  ].map((column) => `alter table "visitTypes" add column ${column}`),
  ...[
    `checklist text not null default '[]'`,
    '"followUp" text',
    '"dueOn" text',
    'waived integer not null default 0',
    '"invitedAt" bigint',
    '"followsId" text references appointments (id)',
    '"chainId" text references chains (id)',
    '"chainPlace" integer not null default 0',
    '"waitMinutes" integer not null default 0',
    `address text not null default ''`,
    '"travelMinutes" integer not null default 0 check ("travelMinutes" between 0 and 240)',
  ].map((column) => `alter table appointments add column ${column}`),
  'alter table links add column "openUntil" bigint',

  `create unique index appointments_one_next on appointments ("followsId")
    where "followsId" is not null and status in ('waiting', 'confirmed', 'arrived', 'completed')`,
  'create index appointments_by_chain on appointments ("chainId", "chainPlace") where "chainId" is not null',
  'create index appointments_by_due on appointments ("dueOn", id) where "dueOn" is not null',
];

export async function linkedCare(db: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
}
