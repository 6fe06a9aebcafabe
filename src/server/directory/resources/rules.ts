import { can } from '../../../contract/permissions.js';
import { hasRoomForSlot } from '../../../contract/shifts.js';
import type { RecordRules } from '../../journal/records.js';
import { isUpcoming } from '../../platform/database/spans.js';
import type { ResourceRow } from '../../platform/database/tables.js';
import { fieldProblem, Problem } from '../../platform/problems/problem.js';
import { findDepartment } from '../departments/queries.js';
import { shiftsOf } from './queries.js';

export function assertRoomForSlot(row: ResourceRow, field: string): void {
  if (!hasRoomForSlot(shiftsOf(row), row.slotMinutes))
    throw fieldProblem(field, 'A slot this long fits in none of the shifts.');
}

export const resourceRules: RecordRules<'resources'> = {
  table: 'resources',
  mayChange: (actor) => can(actor, 'manage-clinic'),
  // It lets go of its department and account, so that they are free as if it had never been.
  retired: { archived: 1, departmentId: null, accountId: null },

  async check({ db, now }, before, after) {
    if (after) assertRoomForSlot(after, 'slotMinutes');
    if (after?.departmentId) await findDepartment(db, after.departmentId);
    if (!after?.archived || before?.archived) return;
    const { count } = await db
      .selectFrom('appointments')
      .select((eb) => eb.fn.countAll<number>().as('count'))
      .where('resourceId', '=', after.id)
      .where(isUpcoming(now))
      .executeTakeFirstOrThrow();
    if (count > 0) {
      const visits = count === 1 ? 'an upcoming appointment' : `${count} upcoming appointments`;
      throw new Problem(
        'in-use',
        `${after.name} has ${visits}. Each must be moved or cancelled first.`,
      );
    }
  },
};
