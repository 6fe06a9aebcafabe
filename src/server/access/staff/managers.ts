import type { Db } from '../../platform/database/tables.js';
import type { StaffRow } from './table.js';

export function manages(row: StaffRow | null): boolean {
  return row?.active === 1 && row.role === 'manager';
}

/** A manager who has not followed their invitation may never do so, and does not count. */
export async function hasWorkingManager(db: Db, apartFrom = ''): Promise<boolean> {
  const manager = await db
    .selectFrom('staff')
    .select('id')
    .where('role', '=', 'manager')
    .where('active', '=', 1)
    .where('id', '<>', apartFrom)
    .where(
      'id',
      'in',
      db
        .selectFrom('credentials')
        .select('userId')
        .union(db.selectFrom('sessions').select('userId')),
    )
    .executeTakeFirst();
  return manager !== undefined;
}
