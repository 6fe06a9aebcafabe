import { can } from '../../../contract/permissions.js';
import type { RecordRules } from '../../journal/records.js';
import type { Db, StaffRow } from '../../platform/database/tables.js';
import { Problem } from '../../platform/problems/problem.js';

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

export const staffRules: RecordRules<'staff'> = {
  table: 'staff',
  mayChange: (actor) => can(actor, 'manage-clinic'),
  retired: { active: 0 },

  async check({ db }, before, after) {
    if (!before) return;
    if (manages(before) && !manages(after) && !(await hasWorkingManager(db, before.id))) {
      throw new Problem(
        'last-manager',
        'The clinic needs a manager. Invite another, and let them sign in first.',
      );
    }
  },
};
