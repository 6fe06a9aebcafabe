import type { Compilable, RawBuilder, SelectQueryBuilder, SqlBool } from 'kysely';
import { can } from '../../../contract/permissions.js';
import type { AvailabilityQuery } from '../../../contract/schemas/availability.js';
import { offers } from '../../../contract/visit-types.js';
import { findDepartment } from '../../directory/departments/queries.js';
import { findResource } from '../../directory/resources/queries.js';
import { findBookableType } from '../../directory/visit-types/queries.js';
import { precompiled } from '../../platform/database/precompiled.js';
import type { Db, Span, Tables } from '../../platform/database/tables.js';
import { Problem } from '../../platform/problems/problem.js';
import type { OpenScope } from '../../platform/scope/context.js';
import { readRange } from '../../platform/time/read-times.js';
import { bookingWindow } from '../appointments/policy.js';
import { slotIsFree, slotIsFreeWithin } from '../slots/queries.js';

/** Free or not, the slots that a query is about and that are on offer to the caller. They start within the span. */
export interface Search extends Span {
  /** One id, or a query for several. */
  calendars: string | SelectQueryBuilder<Tables, 'resources', { id: string }>;
  /** The length of the visit, unless it is that of a slot. */
  minutes: number | undefined;
}

export function slotsOf(
  db: Db,
  { calendars, start, end }: Omit<Search, 'minutes'>,
): SelectQueryBuilder<Tables, 'slots', object> {
  const slots = db.selectFrom('slots').where('start', '>=', start).where('start', '<', end);
  return typeof calendars === 'string'
    ? slots.where('resourceId', '=', calendars)
    : slots.where('resourceId', 'in', calendars);
}

/** A search of one calendar is the commonest request of all, so its SQL is built only once. */
export function searchQuery<More extends object, Row>(
  build: (
    slots: SelectQueryBuilder<Tables, 'slots', object>,
    isFree: RawBuilder<SqlBool>,
    more: More,
  ) => Compilable<Row>,
): (db: Db, args: Search & More) => Promise<Row[]> {
  const query = (db: Db, args: Search & More): Compilable<Row> =>
    build(
      slotsOf(db, args),
      typeof args.calendars === 'string' ? slotIsFreeWithin(args.calendars, args) : slotIsFree,
      args,
    );
  const ofOne = precompiled(query);
  return async (db, args) =>
    typeof args.calendars === 'string'
      ? ofOne(db, args)
      : (await db.executeQuery<Row>(query(db, args).compile())).rows;
}

export async function searchOf(scope: OpenScope, query: AvailabilityQuery): Promise<Search> {
  const { db, now, time, actor } = scope;
  const { resourceId, departmentId, visitTypeId, forStaff, kind } = query;
  if (forStaff && !can(actor, 'see-calendars'))
    throw new Problem('forbidden', 'Only staff can ask for that.');
  const range = readRange(time, query);
  const window = forStaff ? { start: now + 1, end: Infinity } : bookingWindow(scope);
  const type = visitTypeId ? await findBookableType(scope, visitTypeId) : undefined;
  if (departmentId) await findDepartment(db, departmentId);

  const wanted = {
    archived: 0,
    ...(!forStaff && { online: 1 as const }),
    ...(departmentId && { departmentId }),
    ...(kind && { kind }),
  } as const;
  let calendars: Search['calendars'];
  if (resourceId) {
    const resource = await findResource(db, resourceId);
    const isWanted = Object.entries(wanted).every(
      ([column, value]) => resource[column as keyof typeof resource] === value,
    );
    calendars = isWanted && (!type || offers(type, resourceId)) ? resourceId : '';
  } else {
    calendars = db
      .selectFrom('resources')
      .select('id')
      .where((eb) => eb.and(wanted));
    if (type?.resourceIds) calendars = calendars.where('id', 'in', type.resourceIds);
  }
  return {
    calendars,
    start: Math.max(range.start, window.start),
    end: Math.min(range.end, window.end),
    minutes: query.minutes ?? type?.minutes,
  };
}
