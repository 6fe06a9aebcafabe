import { runsCalendar } from '../../../contract/permissions.js';
import type { Appointment } from '../../../contract/schemas/appointments.js';
import type { Place, Rebooking } from '../../../contract/schemas/rebooking.js';
import { offers } from '../../../contract/visit-types.js';
import { DAY, overlaps } from '../../../contract/wall-clock.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { findVisitType, toVisitType } from '../../directory/visit-types/queries.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { boundsOf, pairsOf } from '../../scheduling/appointments/order.js';
import { findAppointment } from '../../scheduling/appointments/queries.js';
import type { AppointmentRow } from '../../scheduling/appointments/table.js';
import type { BlockedTime } from '../../scheduling/blocks/affected.js';
import { canPush, planPush } from '../../scheduling/booking/push.js';
import { type Opening, openingsOf } from '../../scheduling/free-time/openings.js';
import { needOf, placesAmong, toPlace } from '../../scheduling/free-time/places.js';
import { areTooClose, type Placed, withTravel } from '../../scheduling/free-time/spans.js';

const OPTIONS = 12;
/** How long after an appointment its new time may be. */
const SEARCHED = 60 * DAY;

/**
 * Finds each appointment the earliest time at or after its own, with its doctor or a colleague of
 * the department. Earlier appointments choose first, and what they take is gone for the rest.
 * A step of a plan stays after the one before it, and says if it would push the ones after it.
 */
export async function proposeTimes(
  scope: Scope,
  appointments: Appointment[],
  blocked?: BlockedTime,
): Promise<Rebooking[]> {
  const resources = await scope.db
    .selectFrom('resources')
    .selectAll()
    .where('archived', '=', 0)
    .execute();
  const openings = new Map<string, Opening[]>();
  const proposed = new Map<string, AppointmentRow>();
  const rebookings: Rebooking[] = [];
  const lastStart = Date.parse(appointments.at(-1)?.start ?? '');
  const farthest = { travelMinutes: Math.max(0, ...appointments.map((one) => one.travelMinutes)) };
  const moving = appointments.map(({ id }) => id);

  for (const appointment of appointments) {
    const row = await findAppointment(scope, appointment.id);
    const { id, patientId, travelMinutes } = row;
    const pairs = (await pairsOf(scope.db, [row]))
      .map((pair) => ({ ...pair, earlier: { ...pair.earlier, ...proposed.get(pair.earlier.id) } }))
      .filter(
        (pair) => pair.later.id === id || canPush(scope, pair) || !moving.includes(pair.later.id),
      );
    const { notBefore, notAfter } = boundsOf(id, pairs);
    const searched = { start: Math.max(row.start, scope.now), end: lastStart + SEARCHED };
    const isClear = (place: Placed): boolean =>
      !(
        blocked &&
        place.resourceId === (blocked.resourceId ?? place.resourceId) &&
        overlaps(withTravel({ ...place, travelMinutes }), blocked)
      ) &&
      ![...proposed.values()].some((other) =>
        other.resourceId === place.resourceId
          ? areTooClose(other, { ...place, travelMinutes })
          : other.patientId === patientId && overlaps(place, other),
      );

    const places: Placed[] = [];
    for (const resource of await standIns(scope, resources, appointment)) {
      const own =
        openings.get(resource.id) ?? (await openingsOf(scope, [resource], searched, farthest));
      openings.set(resource.id, own);
      const starts = { ...searched, start: Math.max(searched.start, notBefore) };
      places.push(
        ...firstFew(
          await placesAmong(scope, own, starts, { ...needOf(row), moving: [id] }),
          isClear,
        ),
      );
    }
    const isOwn = (place: Placed): boolean => place.resourceId === appointment.resourceId;
    places.sort((a, b) => a.start - b.start || Number(isOwn(b)) - Number(isOwn(a)));
    // However far off they are, some times with the patient's own doctor are among the options.
    const options = new Set([...places.slice(0, OPTIONS), ...places.filter(isOwn).slice(0, 3)]);
    const described: Place[] = [];
    for (const place of options) {
      const moved = { ...row, ...place };
      const pushLater = place.end > notAfter;
      const pushes = pushLater ? await planPush(scope, moved, moving).catch(nullIfRefused) : [];
      if (!pushes) continue;
      if (described.length === 0) {
        for (const step of [moved, ...pushes.map((push) => ({ ...push.row, ...push.to }))])
          proposed.set(step.id, step);
      }
      described.push({ ...toPlace(scope, place), ...(pushLater && { pushLater }) });
    }
    rebookings.push({ appointment, proposal: described[0] ?? null, options: described });
  }
  return rebookings;
}

function nullIfRefused(error: unknown): null {
  if (error instanceof Problem) return null;
  throw error;
}

function firstFew(places: Placed[], isClear: (place: Placed) => boolean): Placed[] {
  const few: Placed[] = [];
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
