/** Choosing another room or second person for a visit that stays at its time. */
import type { NeedChoices } from '../../../contract/schemas/appointments.js';
import { findResource, findResources } from '../../directory/resources/queries.js';
import { fieldProblem } from '../../platform/problems/problem.js';
import { type Scope, whenIn } from '../../platform/scope/context.js';
import { poolFor } from '../appointments/place.js';
import type { AppointmentRow } from '../appointments/table.js';
import { meetsNeeds, needsOf, othersOf } from '../free-time/others.js';
import { groupOf, slotsUnder } from '../free-time/runs.js';

export async function choicesFor(scope: Scope, row: AppointmentRow): Promise<NeedChoices> {
  const needs = await needsOf(scope.db, row.visitTypeId);
  const demand = { needs, travelMinutes: row.travelMinutes, movedId: row.id };
  const pool = await poolFor(scope, row, demand);
  const visit = { ...row, groupId: groupOf(row, await slotsUnder(scope.db, row))?.id };
  const archived = (await findResources(scope.db, needs.flat()))
    .filter((one) => one.archived)
    .map(({ id }) => id);
  return {
    needs: needs.map((ids) =>
      ids
        .filter((id) => id !== row.resourceId && !archived.includes(id))
        .map((id) => ({
          resourceId: id,
          free: pool.pickAnyHour(visit, { ...demand, needs: [[id]] }) !== undefined,
        })),
    ),
  };
}

/** Without `chosen`, for a visit that keeps the ones it has and changes its site. */
export async function assertCouldServe(
  scope: Scope,
  row: AppointmentRow,
  chosen: string[] | undefined,
): Promise<void> {
  const needs = await needsOf(scope.db, row.visitTypeId);
  if (
    chosen &&
    (!meetsNeeds(chosen, needs) || new Set([row.resourceId, ...chosen]).size <= chosen.length)
  )
    throw fieldProblem(
      'otherResourceIds',
      'Choose a different calendar for each thing that this type of visit needs.',
    );

  const gained = chosen?.filter((id) => !othersOf(row).includes(id)) ?? othersOf(row);
  const unfit = (await choicesFor(scope, row)).needs
    .flat()
    .find(({ resourceId, free }) => !free && gained.includes(resourceId));
  if (unfit) {
    const { name } = await findResource(scope.db, unfit.resourceId);
    throw fieldProblem(
      chosen ? 'otherResourceIds' : 'siteId',
      `${name} is not free there on ${whenIn(scope, row.start)}.`,
      'in-use',
    );
  }
}
