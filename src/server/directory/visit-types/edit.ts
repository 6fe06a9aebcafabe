import type {
  NewVisitType,
  VisitType,
  VisitTypeChanges,
} from '../../../contract/schemas/visit-types.js';
import { withValues } from '../../journal/changes.js';
import { insertRecord, updateRecord } from '../../journal/records.js';
import { newRow, type Write } from '../../journal/write.js';
import { flagOf } from '../../platform/database/tables.js';
import { assertVersion } from '../../platform/problems/problem.js';
import type { Actor } from '../../platform/scope/context.js';
import { findVisitType, toVisitType } from './queries.js';
import { type VisitTypeRow, visitTypeTable } from './table.js';

function columnsOf(input: VisitTypeChanges): Partial<VisitTypeRow> {
  const { name, minutes, color, instructions, followUp, mode, resourceIds, checklist, needs } =
    input;
  return {
    ...{ name, minutes, color, instructions, followUp, mode },
    online: flagOf(input.online),
    archived: flagOf(input.archived),
    homeVisit: flagOf(input.homeVisit),
    resourceIds: resourceIds && JSON.stringify(resourceIds),
    needs: needs && JSON.stringify(needs),
    checklist: checklist && JSON.stringify(checklist),
  };
}

export async function addVisitType(
  write: Write<Actor | null>,
  input: NewVisitType,
): Promise<VisitType> {
  const { name, minutes } = input;
  const defaults = newRow<'visitTypes'>({
    name,
    minutes,
    color: '#7a4fc0',
    resourceIds: null,
    online: 1,
    instructions: '',
    checklist: '[]',
    followUp: null,
    homeVisit: 0,
    mode: 'in-person',
    needs: '[]',
    archived: 0,
  });
  return toVisitType(
    await insertRecord(write, visitTypeTable, withValues(defaults, columnsOf(input))),
  );
}

export async function editVisitType(
  write: Write,
  id: string,
  input: VisitTypeChanges,
): Promise<VisitType> {
  const row = await findVisitType(write.db, id);
  assertVersion(row, input.version);
  return toVisitType(await updateRecord(write, visitTypeTable, row, columnsOf(input)));
}
