import { can } from '../../../contract/permissions.js';
import { hasRoomForSlot } from '../../../contract/shifts.js';
import { FLAG, IMPERSONAL, namedBy } from '../../journal/columns.js';
import type { TableDefinition } from '../../journal/define-table.js';
import type { Db, Flag, Versioned } from '../../platform/database/tables.js';
import { fieldProblem } from '../../platform/problems/problem.js';
import { findDepartment } from '../departments/queries.js';
import { assertSiteInUse } from '../sites/queries.js';
import { describeShifts } from './describe-shifts.js';
import { assertTypesExist, shiftsOf } from './queries.js';

export interface ResourceRow extends Versioned {
  kind: 'doctor' | 'facility';
  name: string;
  title: string;
  departmentId: string | null;
  accountId: string | null;
  slotMinutes: number;
  gapMinutes: number;
  shifts: string;
  keepWeeks: number;
  online: Flag;
  archived: Flag;
}

declare module '../../platform/database/tables.js' {
  interface JournalledTables {
    resources: ResourceRow;
  }
}

export function assertRoomForSlot(row: ResourceRow, field: string): void {
  if (!hasRoomForSlot(shiftsOf(row), row.slotMinutes))
    throw fieldProblem(field, 'A slot this long fits in none of the shifts.');
}

/** A shift may stay at a site that has been archived, but no new one can go there. */
export async function assertShiftsSound(
  db: Db,
  before: ResourceRow | null,
  after: ResourceRow,
): Promise<void> {
  const formerSites = new Set(before ? shiftsOf(before).map(({ siteId }) => siteId) : []);
  for (const [index, { siteId, visitTypeIds }] of shiftsOf(after).entries()) {
    if (siteId && !formerSites.has(siteId))
      await assertSiteInUse(db, siteId, `shifts.${index}.siteId`);
    await assertTypesExist(db, visitTypeIds, `shifts.${index}.visitTypeIds`);
  }
}

export const resourceTable: TableDefinition<'resources'> = {
  name: 'resources',
  noun: 'That calendar',
  columns: {
    kind: IMPERSONAL,
    name: IMPERSONAL,
    title: { ...IMPERSONAL, addedAs: '' },
    departmentId: namedBy('Department', 'departments'),
    accountId: namedBy('Account', 'accounts', { column: 'email' }),
    slotMinutes: IMPERSONAL,
    gapMinutes: IMPERSONAL,
    shifts: {
      ...IMPERSONAL,
      format: (json, scope) => describeShifts(scope, shiftsOf({ shifts: String(json) })),
    },
    keepWeeks: IMPERSONAL,
    online: { ...FLAG, usually: 1 },
    archived: FLAG,
  },
  reloads: () => 'clinic',
  namedAs: ['subjectId', 'resourceId'],
  mayChange: (actor) => can(actor, 'manage-clinic'),
  // Undoing a calendar's creation also releases its department and account, as if it had never existed.
  retired: { archived: 1, departmentId: null, accountId: null },

  async check({ db }, before, after) {
    if (after) assertRoomForSlot(after, 'slotMinutes');
    if (after && after.shifts !== before?.shifts) await assertShiftsSound(db, before, after);
    if (after?.departmentId) await findDepartment(db, after.departmentId);
  },
};
