import { can } from '../../contract/permissions.js';
import type {
  NewVisitType,
  VisitType,
  VisitTypeChanges,
} from '../../contract/schemas/visit-types.js';
import type { Actor } from '../context.js';
import { flagOf, type VisitTypeRow } from '../database/tables.js';
import { insertRecord, type RecordRules, updateRecord, withValues } from '../journal/records.js';
import { newRow, type Write } from '../journal/write.js';
import { assertVersion } from '../problem.js';
import { findResources } from '../resources/queries.js';
import { findVisitType, toVisitType } from './queries.js';

export const visitTypeRules: RecordRules<'visitTypes'> = {
  table: 'visitTypes',
  mayChange: (actor) => can(actor, 'manage-clinic'),
  retired: { archived: 1 },

  async check({ db }, _before, after) {
    const resourceIds = after && toVisitType(after).resourceIds;
    if (resourceIds) await findResources(db, resourceIds);
  },
};

function columnsOf({
  name,
  minutes,
  color,
  instructions,
  resourceIds,
  online,
  archived,
}: VisitTypeChanges): Partial<VisitTypeRow> {
  const flags = { online: flagOf(online), archived: flagOf(archived) };
  return {
    name,
    minutes,
    color,
    instructions,
    ...flags,
    resourceIds: resourceIds && JSON.stringify(resourceIds),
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
    archived: 0,
  });
  return toVisitType(
    await insertRecord(write, visitTypeRules, withValues(defaults, columnsOf(input))),
  );
}

export async function editVisitType(
  write: Write,
  id: string,
  input: VisitTypeChanges,
): Promise<VisitType> {
  const row = await findVisitType(write.db, id);
  assertVersion(row, input.version);
  return toVisitType(await updateRecord(write, visitTypeRules, row, columnsOf(input)));
}
