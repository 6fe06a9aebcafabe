import type { SelectQueryBuilder } from 'kysely';
import { can } from '../../contract/permissions.js';
import type { AvailabilityQuery } from '../../contract/schemas/availability.js';
import { bookingWindow } from '../appointments/policy.js';
import type { OpenScope } from '../context.js';
import type { Tables } from '../database/tables.js';
import { findDepartment } from '../departments/queries.js';
import { Problem } from '../problem.js';
import { findResource } from '../resources/queries.js';
import { readRange } from '../time/read-times.js';
import { findBookableType } from '../visit-types/queries.js';

export interface Search {
  /** Free or not, the slots that the query is about and that are on offer to the caller. */
  slots: SelectQueryBuilder<Tables, 'slots', object>;
  /** The length of the visit, unless it is that of a slot. */
  minutes: number | undefined;
}

export async function searchOf(scope: OpenScope, query: AvailabilityQuery): Promise<Search> {
  const { db, now, time, actor } = scope;
  const { resourceId, departmentId, visitTypeId, forStaff } = query;
  if (forStaff && !can(actor, 'see-calendars'))
    throw new Problem('forbidden', 'Only staff can ask for that.');
  const range = readRange(time, query);
  const window = forStaff ? { start: now + 1, end: Infinity } : bookingWindow(scope);
  const type = visitTypeId ? await findBookableType(scope, visitTypeId) : undefined;

  let resources = db.selectFrom('resources').select('id').where('archived', '=', 0);
  if (!forStaff) resources = resources.where('online', '=', 1);
  if (resourceId) resources = resources.where('id', '=', (await findResource(db, resourceId)).id);
  if (departmentId)
    resources = resources.where('departmentId', '=', (await findDepartment(db, departmentId)).id);
  if (query.kind) resources = resources.where('kind', '=', query.kind);
  if (type?.resourceIds) resources = resources.where('id', 'in', type.resourceIds);

  const slots = db
    .selectFrom('slots')
    .where('start', '>=', Math.max(range.start, window.start))
    .where('start', '<', Math.min(range.end, window.end))
    .where('resourceId', 'in', resources);
  return { slots, minutes: query.minutes ?? type?.minutes };
}
