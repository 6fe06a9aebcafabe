import { type Kysely, sql } from 'kysely';

const LIVE = `status in ('waiting', 'confirmed', 'arrived', 'completed', 'no-show')`;

// Whether a slot is free can be told from these alone.
const STATEMENTS = [
  'drop index slots_by_resource',
  'create index slots_by_resource on slots ("resourceId", start, id, "end", version)',
  'drop index blocks_by_resource',
  'create index blocks_by_resource on blocks ("resourceId", "end", start)',
  `create index appointments_live on appointments ("resourceId", start, "end", "travelMinutes", status) where ${LIVE}`,
  `create index appointments_travelling on appointments ("resourceId", start) where "travelMinutes" > 0`,
];

export async function coveringIndexes(db: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
}
