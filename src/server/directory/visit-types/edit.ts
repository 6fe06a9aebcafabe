import { LIMITS } from '../../../contract/limits.js';
import { can } from '../../../contract/permissions.js';
import type {
  NewVisitType,
  VisitType,
  VisitTypeChanges,
} from '../../../contract/schemas/visit-types.js';
import { withValues } from '../../journal/changes.js';
import { insertRecord, type RecordRules, updateRecord } from '../../journal/records.js';
import { newRow, type Write } from '../../journal/write.js';
import { flagOf, type VisitTypeRow } from '../../platform/database/tables.js';
import { assertVersion, fieldProblem } from '../../platform/problems/problem.js';
import type { Actor } from '../../platform/scope/context.js';
import { findResources } from '../resources/queries.js';
import { findVisitType, toVisitType } from './queries.js';

export const visitTypeRules: RecordRules<'visitTypes'> = {
  table: 'visitTypes',
  mayChange: (actor) => can(actor, 'manage-clinic'),
  retired: { archived: 1 },

  async check({ db }, _before, after) {
    if (after?.homeVisit && after.minutes < LIMITS.homeVisitMinutes)
      throw fieldProblem(
        'minutes',
        `A home visit lasts at least ${LIMITS.homeVisitMinutes} minutes.`,
      );
    const resourceIds = after && toVisitType(after).resourceIds;
    if (resourceIds) await findResources(db, resourceIds);
  },
};

function columnsOf(input: VisitTypeChanges): Partial<VisitTypeRow> {
  const { name, minutes, color, instructions, followUp, resourceIds, checklist } = input;
  return {
    ...{ name, minutes, color, instructions, followUp },
    online: flagOf(input.online),
    archived: flagOf(input.archived),
    homeVisit: flagOf(input.homeVisit),
    resourceIds: resourceIds && JSON.stringify(resourceIds),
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
