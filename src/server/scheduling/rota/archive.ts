import type { Archiving, Resource } from '../../../contract/schemas/resources.js';
import { findStaff } from '../../access/staff/queries.js';
import { staffTable } from '../../access/staff/table.js';
import { describeResource, findResource } from '../../directory/resources/queries.js';
import { type ResourceRow, resourceTable } from '../../directory/resources/table.js';
import { updateRecord } from '../../journal/records.js';
import type { Write } from '../../journal/write.js';
import type { Flag } from '../../platform/database/tables.js';
import { assertVersion } from '../../platform/problems/problem.js';
import { applyDecisions } from '../booking/decisions.js';
import { unbookedSlotsAhead } from '../slots/queries.js';

/** Past appointments stay. Each upcoming one needs a decision to move or cancel it, or the archiving is refused. */
export async function archiveResource(
  write: Write,
  id: string,
  { decisions = [], version }: Archiving,
): Promise<Resource> {
  const row = await findResource(write.db, id);
  assertVersion(row, version);
  await applyDecisions(write, decisions, id);
  await write.deleteRows('slots', await unbookedSlotsAhead(write, id));
  return setArchived(write, row, 1);
}

export async function restoreResource(
  write: Write,
  id: string,
  { version }: Archiving,
): Promise<Resource> {
  const row = await findResource(write.db, id);
  assertVersion(row, version);
  // Its slots went when it was archived, so the server starts generating from today again.
  await write.db.deleteFrom('generationMarks').where('resourceId', '=', id).execute();
  return setArchived(write, row, 0);
}

/** A doctor's account follows their calendar. One who also manages the clinic keeps theirs. */
async function setArchived(write: Write, row: ResourceRow, archived: Flag): Promise<Resource> {
  await updateRecord(write, resourceTable, row, { archived });
  const staff = row.accountId ? await findStaff(write.db, row.accountId) : null;
  if (staff?.role === 'doctor')
    await updateRecord(write, staffTable, staff, { active: archived ? 0 : 1 });
  return describeResource(write, row.id);
}
