import { type Kysely, sql } from 'kysely';

export async function callIn(db: Kysely<unknown>): Promise<void> {
  await sql`alter table appointments add column "calledAt" bigint`.execute(db);
}
