import type { Resource, ResourceChanges } from '../../../contract/schemas/resources.js';
import { describeResource, findResource } from '../../directory/resources/queries.js';
import { columnsOf } from '../../directory/resources/rows.js';
import { resourceTable } from '../../directory/resources/table.js';
import { updateRecord } from '../../journal/records.js';
import type { Write } from '../../journal/write.js';
import { assertVersion } from '../../platform/problems/problem.js';
import { regenerateSlots } from '../slots/regenerate.js';

export async function editResource(
  write: Write,
  id: string,
  input: ResourceChanges,
): Promise<Resource> {
  const before = await findResource(write.db, id);
  assertVersion(before, input.version);
  const after = await updateRecord(write, resourceTable, before, columnsOf(input));
  if (input.redoSlots) await regenerateSlots(write, after);
  return describeResource(write, id);
}
