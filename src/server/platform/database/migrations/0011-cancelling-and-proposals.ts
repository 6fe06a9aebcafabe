import { type Kysely, sql } from 'kysely';

const STATEMENTS = [
  `alter table appointments add column "cancelledBy" text check ("cancelledBy" in ('patient', 'clinic'))`,
  'alter table appointments add column proposal text',
  'alter table news add column "carrierId" text',
  'create index news_by_carrier on news ("carrierId") where "carrierId" is not null',
  'alter table links add column "chainId" text',
];

export async function cancellingAndProposals(db: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
}
