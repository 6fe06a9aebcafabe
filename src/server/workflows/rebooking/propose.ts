import { runsCalendar } from '../../../contract/permissions.js';
import type { Appointment } from '../../../contract/schemas/appointments.js';
import type { Place, Rebooking } from '../../../contract/schemas/rebooking.js';
import { offers } from '../../../contract/visit-types.js';
import { DAY, overlaps } from '../../../contract/wall-clock.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { findVisitType, toVisitType } from '../../directory/visit-types/queries.js';
import { LONGEST_SPAN } from '../../platform/database/spans.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { boundsOf, pairsOf } from '../../scheduling/appointments/order.js';
import { findAppointment } from '../../scheduling/appointments/queries.js';
import type { AppointmentRow } from '../../scheduling/appointments/table.js';
import type { BlockedTime } from '../../scheduling/blocks/affected.js';
import { canPush, planPush } from '../../scheduling/booking/push.js';
import { obstaclesTo } from '../../scheduling/free-time/claims.js';
import { type Opening, openingsOf } from '../../scheduling/free-time/openings.js';
import { calendarsOf } from '../../scheduling/free-time/others.js';
import {
  type FreePlace,
  type Need,
  needOf,
  placesAmong,
  toPlace,
} from '../../scheduling/free-time/places.js';
import { Pool } from '../../scheduling/free-time/pool.js';
import { groupOf, slotsUnder } from '../../scheduling/free-time/runs.js';
import {
  areTooClose,
  hasSameTime,
  type Placed,
  type Travelled,
  withTravel,
} from '../../scheduling/free-time/spans.js';

export type Proposed = Pick<Rebooking, 'appointment' | 'proposal' | 'options'>;

const OPTIONS = 12;
/** How long after an appointment its new time may be. */
const SEARCHED = 60 * DAY;

/**
 * Finds each appointment the earliest time at or after its own, with its doctor or a colleague of
 * the department. Earlier appointments choose first, and what they take is gone for the rest.
 * On any one day, its own site goes first. Earlier times of its day are options and never the proposal,
 * since a patient who reads the message late would miss them.
 * A visit that has lost only its room keeps its time, if another room is free. A step of a plan stays after the one before it, and says if it would push the ones after it.
 */
export async function proposeTimes(
  scope: Scope,
  appointments: Appointment[],
  blocked: BlockedTime[] = [],
): Promise<Proposed[]> {
  const resources = await scope.db
    .selectFrom('resources')
    .selectAll()
    .where('archived', '=', 0)
    .execute();
  const openings = new Map<string, Opening[]>();
  const proposed = new Map<string, AppointmentRow>();
  const rebookings: Proposed[] = [];
  const lastStart = Date.parse(appointments.at(-1)?.start ?? '');
  const farthest = { travelMinutes: Math.max(0, ...appointments.map((one) => one.travelMinutes)) };
  const moving = appointments.map(({ id }) => id);

  const visits: { appointment: Appointment; row: AppointmentRow; need: Need }[] = [];
  for (const appointment of appointments) {
    const row = await findAppointment(scope, appointment.id);
    visits.push({ appointment, row, need: { ...(await needOf(scope, row)), moving: [row.id] } });
  }
  const pool = await Pool.read(
    scope,
    visits.map(({ need }) => need),
    { start: scope.now - LONGEST_SPAN, end: lastStart + SEARCHED + LONGEST_SPAN },
  );
  for (const { resourceId, ...span } of blocked) pool.take(resourceId ? [resourceId] : [], span);

  for (const { appointment, row, need } of visits) {
    const { id, travelMinutes } = row;
    const pairs = (await pairsOf(scope.db, [row]))
      .map((pair) => ({ ...pair, earlier: { ...pair.earlier, ...proposed.get(pair.earlier.id) } }))
      .filter(
        (pair) => pair.later.id === id || canPush(scope, pair) || !moving.includes(pair.later.id),
      );
    const { notBefore, notAfter } = boundsOf(id, pairs);
    const searched = { start: Math.max(row.start, scope.now), end: lastStart + SEARCHED };
    const dayStart = Math.max(scope.time.instantOf(scope.time.dateAt(row.start)), scope.now);
    const isClear = (place: FreePlace): boolean =>
      !isBlocked({ ...place, travelMinutes }, blocked) &&
      !meetsProposed(row, place, [...proposed.values()]);

    const places = (await withAnotherRoom(scope, row, need, pool)).filter(isClear);
    const earlier: FreePlace[] = [];
    for (const resource of await standIns(scope, resources, appointment)) {
      const own =
        openings.get(resource.id) ??
        (await openingsOf(scope, [resource], { ...searched, start: dayStart }, farthest));
      openings.set(resource.id, own);
      const starts = { ...searched, start: Math.max(dayStart, notBefore) };
      const found = await placesAmong(scope, own, starts, need, pool);
      const isEarlier = ({ start }: FreePlace): boolean => start < searched.start;
      places.push(...firstFew(found, (place) => !isEarlier(place) && isClear(place)));
      earlier.push(
        ...found.filter((place) => isEarlier(place) && place.end <= notAfter && isClear(place)),
      );
    }
    const isOwn = (place: Placed): boolean => place.resourceId === appointment.resourceId;
    const isElsewhere = ({ siteId }: FreePlace): boolean =>
      row.mode === 'in-person' && siteId !== row.siteId;
    const dayOf = ({ start }: FreePlace): string => scope.time.dateAt(start);
    places.sort(
      (a, b) =>
        dayOf(a).localeCompare(dayOf(b)) ||
        Number(isElsewhere(a)) - Number(isElsewhere(b)) ||
        a.start - b.start ||
        Number(isOwn(b)) - Number(isOwn(a)),
    );
    // However far off they are, some times with the patient's own doctor are among the options.
    const options = new Set([...places.slice(0, OPTIONS), ...places.filter(isOwn).slice(0, 3)]);
    const described: Place[] = [];
    for (const place of options) {
      const { resourceId, start, end } = place;
      const others = pool.pick(place, { ...need, movedId: id }) ?? [];
      const moved = { ...row, resourceId, start, end, otherResourceIds: JSON.stringify(others) };
      const pushLater = place.end > notAfter;
      const pushes = pushLater ? await planPush(scope, moved, moving).catch(nullIfRefused) : [];
      if (!pushes) continue;
      if (described.length === 0) {
        pool.take(calendarsOf(moved), place, { groupId: place.groupId, travelMinutes });
        for (const step of [moved, ...pushes.map((push) => ({ ...push.row, ...push.to }))])
          proposed.set(step.id, step);
      }
      described.push({ ...toPlace(scope, place), ...(pushLater && { pushLater }) });
    }
    const nearest = earlier.sort((a, b) => b.start - a.start).slice(0, OPTIONS);
    rebookings.push({
      appointment,
      proposal: described[0] ?? null,
      options: [...described, ...nearest.map((place) => toPlace(scope, place))],
    });
  }
  return rebookings;
}

function nullIfRefused(error: unknown): null {
  if (error instanceof Problem) return null;
  throw error;
}

function isBlocked(place: FreePlace & Travelled, blocked: BlockedTime[]): boolean {
  return blocked.some(
    (time) =>
      (time.resourceId ?? place.resourceId) === place.resourceId &&
      (time.siteId ?? place.siteId) === place.siteId &&
      overlaps(withTravel(place), time),
  );
}

/** True if the visits that have been given a time already leave no room for this one there. */
function meetsProposed(
  { patientId, travelMinutes }: AppointmentRow,
  place: FreePlace,
  proposed: AppointmentRow[],
): boolean {
  if (proposed.some((other) => other.patientId === patientId && overlaps(place, other)))
    return true;
  const near = proposed.filter(
    (other) =>
      calendarsOf(other).includes(place.resourceId) &&
      areTooClose(other, { ...place, travelMinutes }),
  );
  return near.length >= place.placesLeft || near.some((other) => !hasSameTime(other, place));
}

/** The visit's own time, if nothing but its room or second person is in the way and others are free. */
async function withAnotherRoom(
  { db }: Scope,
  row: AppointmentRow,
  need: Need,
  pool: Pool,
): Promise<FreePlace[]> {
  if (!need.needs?.length || (await obstaclesTo(db, row)).some(({ kind }) => kind === 'block'))
    return [];
  const { resourceId, siteId, start, end } = row;
  const group = groupOf(row, await slotsUnder(db, row));
  const place = {
    resourceId,
    siteId,
    start,
    end,
    groupId: group?.id,
    slotId: '',
    placesLeft: group?.places ?? 1,
  };
  return pool.pick(place, { ...need, movedId: row.id }) ? [place] : [];
}

function firstFew(places: FreePlace[], isClear: (place: FreePlace) => boolean): FreePlace[] {
  const few: FreePlace[] = [];
  for (const place of places) {
    if (isClear(place) && few.push(place) === OPTIONS) break;
  }
  return few;
}

/** The appointment's own resource, and the others of its kind and department that offer the visit. */
async function standIns(
  { db, actor }: Scope,
  resources: ResourceRow[],
  appointment: Appointment,
): Promise<ResourceRow[]> {
  const own = resources.find(({ id }) => id === appointment.resourceId);
  const type = appointment.visitTypeId
    ? toVisitType(await findVisitType(db, appointment.visitTypeId))
    : null;
  const isColleague = (other: ResourceRow): boolean =>
    other.kind === own?.kind &&
    other.departmentId === own.departmentId &&
    // One room cannot stand in for another unless the visit's type says so.
    (type ? offers(type, other.id) : other.kind === 'doctor');
  return resources.filter(
    (other) => runsCalendar(actor, other.id) && (other === own || isColleague(other)),
  );
}
