import {
  type Compilable,
  type RawBuilder,
  type SelectQueryBuilder,
  sql,
  type SqlBool,
} from 'kysely';
import { LIMITS } from '../../../contract/limits.js';
import { can } from '../../../contract/permissions.js';
import type { AvailabilityQuery } from '../../../contract/schemas/availability.js';
import { MINUTE, overlaps } from '../../../contract/wall-clock.js';
import { findDepartment } from '../../directory/departments/queries.js';
import { findPatient } from '../../directory/patients/queries.js';
import { findResource } from '../../directory/resources/queries.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { findSiteRow } from '../../directory/sites/queries.js';
import { findBookableType } from '../../directory/visit-types/queries.js';
import { precompiled } from '../../platform/database/precompiled.js';
import type { Db, Span, Tables } from '../../platform/database/tables.js';
import { Problem } from '../../platform/problems/problem.js';
import type { OpenScope, Scope } from '../../platform/scope/context.js';
import { readRange } from '../../platform/time/read-times.js';
import { bookingWindow } from '../appointments/policy.js';
import {
  type Eligibility,
  forPatients,
  forStaff,
  slotIsEligible,
} from '../free-time/eligibility.js';
import { endAt, type Shape, slotsThatFit } from '../free-time/fits.js';
import { busyTimes, needOf } from '../free-time/places.js';
import { slotIsFree, slotIsFreeWithin } from '../free-time/slot-conditions.js';
import type { SlotRow } from '../slots/table.js';
import { findMovedByStaff, findRescheduled, type Moved } from './moved.js';
import { startTester } from './wanted-times.js';

export interface WantedVisit extends Shape {
  resources: ResourceRow[];
  /** When the patient is elsewhere. */
  busy: Span[];
  /** Where the appointment is now, if it is one that moves. */
  present?: { resourceId: string; start: number };
  isWantedStart?: (start: number) => boolean;
}

/** Free or not, the slots that a query is about and that are on offer to the caller. They start within the span. */
export interface Search extends Span, Eligibility {
  /** Empty for any. */
  siteId: string;
  /** One id, or a query for several. */
  calendars: string | SelectQueryBuilder<Tables, 'resources', { id: string }>;
  /** Set unless every free slot will do. */
  visit: WantedVisit | undefined;
}

export function slotsOf(db: Db, search: Search): SelectQueryBuilder<Tables, 'slots', object> {
  const { calendars, siteId, start, end } = search;
  const slots = db
    .selectFrom('slots')
    .where('start', '>=', start)
    .where('start', '<', end)
    .where(sql<SqlBool>`(${siteId} = '' or slots."siteId" = ${siteId})`)
    .where(slotIsEligible(search));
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
  const { now, time, actor } = scope;
  const { visitTypeId, appointmentId, movingId, siteId = '' } = query;
  if (query.forStaff && !can(actor, 'see-calendars'))
    throw new Problem('forbidden', 'Only staff can ask for that.');
  // A doctor does not learn when a patient sees a colleague.
  if (query.patientId && actor?.role === 'doctor')
    throw new Problem('forbidden', 'Your role cannot ask when a patient is free.');
  const range = readRange(time, query);
  const moved = await findMoved(scope, query);
  const type = visitTypeId && !moved ? await findBookableType(scope, visitTypeId) : undefined;
  const { calendars, resources } = await calendarsOf(
    scope,
    moved && appointmentId ? { ...query, resourceId: moved.resourceId } : query,
    moved?.hosts ?? type?.resourceIds,
  );

  if (siteId) await findSiteRow(scope.db, siteId);

  const window = query.forStaff ? { start: now + 1, end: Infinity } : bookingWindow(scope);
  // Staff may have booked the moving appointment beyond the horizon. Any time before its present one is then allowed.
  const starts = {
    start: Math.max(range.start, window.start, moved?.starts.start ?? 0),
    end: Math.min(
      range.end,
      Math.max(window.end, moved?.start ?? 0),
      moved?.starts.end ?? Infinity,
    ),
  };

  const minutes = query.minutes ?? type?.minutes;
  const eligibility = query.forStaff
    ? forStaff(moved?.visitTypeId ?? type?.id)
    : forPatients(scope, moved?.visitTypeId ?? type?.id);
  const shape: Shape = moved
    ? { ...(await needOf(scope, moved)), movedId: moved.id }
    : {
        length: minutes && minutes * MINUTE,
        travelMinutes: type?.homeVisit ? LIMITS.usualTravelMinutes : 0,
        needs: type?.needs,
      };
  const keepsGap = !query.forStaff && resources.some(({ gapMinutes }) => gapMinutes > 0);
  const patientId =
    moved?.patientId ??
    (query.patientId && (await findPatient(withActor(scope), query.patientId)).id);
  const isWantedStart = startTester(time, query);
  const search: Search = { calendars, siteId, ...starts, ...eligibility, visit: undefined };
  if (!shape.length && !keepsGap && !patientId && !isWantedStart) return search;

  const hidesBusy = movingId && actor?.role === 'doctor';
  const busy =
    patientId && !hidesBusy
      ? await busyTimes(scope, { patientId, movedId: moved?.id }, starts)
      : [];
  return {
    ...search,
    visit: { ...shape, eligibility, keepsGap, resources, busy, present: moved, isWantedStart },
  };
}

/** Those of the free slots that suit the visit. */
export async function slotsFor<T extends SlotRow>(
  scope: OpenScope,
  visit: WantedVisit,
  free: T[],
): Promise<T[]> {
  const { present, isWantedStart } = visit;
  const wanted = isWantedStart ? free.filter(({ start }) => isWantedStart(start)) : free;
  return (await slotsThatFit(scope, visit.resources, wanted, visit)).filter(
    (slot) =>
      (slot.start !== present?.start || slot.resourceId !== present.resourceId) &&
      !visit.busy.some((other) => overlaps(other, { start: slot.start, end: endAt(slot, visit) })),
  );
}

function withActor({ actor, ...scope }: OpenScope): Scope {
  if (!actor)
    throw new Problem('sign-in-required', 'Sign in to ask about a patient or an appointment.');
  return { ...scope, actor };
}

async function findMoved(scope: OpenScope, query: AvailabilityQuery): Promise<Moved | undefined> {
  if (query.appointmentId) return findRescheduled(withActor(scope), query.appointmentId);
  return query.movingId ? findMovedByStaff(withActor(scope), query.movingId) : undefined;
}

async function calendarsOf(
  { db }: OpenScope,
  { resourceId, resourceIds, departmentId, forStaff: isStaff, kind }: AvailabilityQuery,
  hosts: string[] | null | undefined,
): Promise<{ calendars: Search['calendars']; resources: ResourceRow[] }> {
  if (departmentId) await findDepartment(db, departmentId);
  const wanted = {
    archived: 0,
    ...(!isStaff && { online: 1 as const }),
    ...(departmentId && { departmentId }),
    ...(kind && { kind }),
  } as const;

  const lists = [hosts, resourceIds].flatMap((ids) => (ids ? [ids] : []));

  if (resourceId) {
    const resource = await findResource(db, resourceId);
    const isWanted = Object.entries(wanted).every(
      ([column, value]) => resource[column as keyof typeof resource] === value,
    );
    return {
      calendars: isWanted && lists.every((ids) => ids.includes(resourceId)) ? resourceId : '',
      resources: [resource],
    };
  }
  let all = db.selectFrom('resources').where((eb) => eb.and(wanted));
  for (const ids of lists) all = all.where('id', 'in', ids);
  return { calendars: all.select('id'), resources: await all.selectAll().execute() };
}
