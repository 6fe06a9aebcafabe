import { runsCalendar } from '../../contract/permissions.js';
import type { Appointment } from '../../contract/schemas/appointments.js';
import type { Place, Rebooking } from '../../contract/schemas/rebooking.js';
import { offers } from '../../contract/visit-types.js';
import { DAY, overlaps } from '../../contract/wall-clock.js';
import type { Scope } from '../context.js';
import { appointmentIsLive, overlapping } from '../database/spans.js';
import type { ResourceRow, Span } from '../database/tables.js';
import type { Placed } from '../slots/room.js';
import { type Opening, openingsOf } from '../slots/runs.js';
import { findVisitType, toVisitType } from '../visit-types/queries.js';
import type { TimeOut } from './queries.js';

const OPTIONS = 12;
/** How long after an appointment its new time may be. */
const SEARCHED = 60 * DAY;

/**
 * Finds each appointment the earliest time at or after its own, with its doctor or a colleague of
 * the department. Earlier appointments choose first, and what they take is gone for the rest.
 */
export async function proposeTimes(
  scope: Scope,
  appointments: Appointment[],
  timeOut?: TimeOut,
): Promise<Rebooking[]> {
  const resources = await scope.db
    .selectFrom('resources')
    .selectAll()
    .where('archived', '=', 0)
    .execute();
  const openings = new Map<string, Opening[]>();
  const proposed: (Placed & { patientId: string })[] = [];
  const rebookings: Rebooking[] = [];
  const lastStart = Date.parse(appointments.at(-1)?.start ?? '');

  for (const appointment of appointments) {
    const { patientId } = appointment;
    const [from, to] = [Date.parse(appointment.start), Date.parse(appointment.end)];
    const searched = { start: Math.max(from, scope.now), end: lastStart + SEARCHED };
    const elsewhere = await otherVisits(scope, appointment, searched);
    const isClear = (place: Placed): boolean =>
      !(
        timeOut &&
        place.resourceId === (timeOut.resourceId ?? place.resourceId) &&
        overlaps(place, timeOut)
      ) &&
      !elsewhere.some((visit) => overlaps(place, visit)) &&
      !proposed.some(
        (other) =>
          (other.resourceId === place.resourceId || other.patientId === patientId) &&
          overlaps(place, other),
      );

    const places: Placed[] = [];
    for (const resource of await standIns(scope, resources, appointment)) {
      const own = openings.get(resource.id) ?? (await openingsOf(scope.db, resource, searched));
      openings.set(resource.id, own);
      places.push(
        ...firstPlaces(own, { start: searched.start, end: searched.start + to - from }, isClear),
      );
    }

    const isOwn = (place: Placed): boolean => place.resourceId === appointment.resourceId;
    places.sort((a, b) => a.start - b.start || Number(isOwn(b)) - Number(isOwn(a)));
    // However far off they are, some times with the patient's own doctor are among the options.
    const options = [
      ...new Set([...places.slice(0, OPTIONS), ...places.filter(isOwn).slice(0, 3)]),
    ];
    if (options[0]) proposed.push({ ...options[0], patientId });
    const described = options.map((place) => toPlace(scope, place));
    rebookings.push({ appointment, proposal: described[0] ?? null, options: described });
  }
  return rebookings;
}

function toPlace({ time }: Scope, { resourceId, start, end }: Placed): Place {
  return { resourceId, start: time.format(start), end: time.format(end) };
}

/** The first few places for a visit as long as `earliest`, and no sooner. */
function firstPlaces(
  openings: Opening[],
  earliest: Span,
  isClear: (place: Placed) => boolean,
): Placed[] {
  const places: Placed[] = [];
  for (const { resourceId, start, runEnd } of openings) {
    const place = { resourceId, start, end: start + earliest.end - earliest.start };
    if (
      start >= earliest.start &&
      place.end <= runEnd &&
      isClear(place) &&
      places.push(place) === OPTIONS
    )
      break;
  }
  return places;
}

/** The appointment's own resource, and its like in the department that offer the visit. */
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

function otherVisits({ db }: Scope, { id, patientId }: Appointment, span: Span): Promise<Span[]> {
  return db
    .selectFrom('appointments')
    .select(['start', 'end'])
    .where('patientId', '=', patientId)
    .where('id', '<>', id)
    .where(overlapping('appointments', span))
    .where(appointmentIsLive)
    .execute();
}
