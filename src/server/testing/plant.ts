import { sql } from 'kysely';
import type { Database } from '../platform/database/connect.js';

/** Takes the database's own guards away, and puts the two earliest live appointments of a calendar at one time. */
export async function plantOverlap({ db, engine }: Database, resourceId: string) {
  for (const [owner, table, event] of [
    ['resource', 'claims', 'insert'],
    ['patient', 'appointments', 'update'],
  ]) {
    const guard = `appointments_no_overlap_by_${owner}`;
    await sql
      .raw(
        engine === 'postgres'
          ? `alter table ${table} drop constraint ${guard}`
          : `drop trigger ${guard}_on_${event}`,
      )
      .execute(db);
  }
  const [{ start, end }, second] = await db
    .selectFrom('appointments')
    .selectAll()
    .where('resourceId', '=', resourceId)
    .where('status', 'in', ['waiting', 'confirmed'])
    .where('squeezeIn', '=', 0)
    .where(
      'id',
      'not in',
      db.selectFrom('claims').select('ownerId').where('groupId', 'is not', null),
    )
    .orderBy('start')
    .execute();
  await db.updateTable('appointments').set({ start, end }).where('id', '=', second.id).execute();
}
