import type { Appointment } from '../../../contract/schemas/appointments.js';
import type { FollowUpQuery, FollowUpTimes } from '../../../contract/schemas/care.js';
import { type AppointmentStatus, isLive } from '../../../contract/status.js';
import { clockOf, DAY, MINUTE } from '../../../contract/wall-clock.js';
import { findResource } from '../../directory/resources/queries.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { assertOffers, findVisitType, toVisitType } from '../../directory/visit-types/queries.js';
import type { Write } from '../../journal/write.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { alreadyHasNext, nextVisitsOf } from '../../scheduling/appointments/next-visit.js';
import { assertSelfService, bookingWindow } from '../../scheduling/appointments/policy.js';
import { findAppointment } from '../../scheduling/appointments/queries.js';
import { marked } from '../../scheduling/appointments/status-words.js';
import type { AppointmentRow } from '../../scheduling/appointments/table.js';
import { insertBooking, statusOfRequest } from '../../scheduling/booking/book.js';
import { assertAhead } from '../../scheduling/free-time/ahead.js';
import { assertFits, endAt, keepsGap } from '../../scheduling/free-time/fits.js';
import {
  freePlaces,
  nearestTo,
  type Need,
  needOf,
  toPlace,
} from '../../scheduling/free-time/places.js';
import { findSlot } from '../../scheduling/slots/queries.js';

const TIMES_OFFERED = 8;
/** Slots may not reach a due date that is far off, so the search widens until it finds some. */
const SEARCHED_DAYS = [7, 60, 3_700];

export async function findWithFollowUp(
  scope: Scope,
  id: string,
): Promise<AppointmentRow & { dueOn: string }> {
  const row = await findAppointment(scope, id);
  if (!row.dueOn) throw new Problem('not-offered', 'This visit has no follow-up period.');
  if (!isLive(row.status))
    throw new Problem('illegal-status', `This appointment is ${marked(row.status)}.`);
  return { ...row, dueOn: row.dueOn };
}

/** The next visit is of the same type, at the length that the type has today. */
async function nextNeed(scope: Scope, visit: AppointmentRow, resource: ResourceRow): Promise<Need> {
  await assertSelfService(scope, { ...visit, resourceId: resource.id });
  const type = toVisitType(await findVisitType(scope.db, visit.visitTypeId ?? ''));
  if (resource.id !== visit.resourceId) assertOffers(type, resource);
  return {
    ...(await needOf(scope, visit)),
    keepsGap: keepsGap(scope),
    ...(!visit.address && { length: type.minutes * MINUTE }),
  };
}

export async function followUpTimes(
  scope: Scope,
  id: string,
  query: FollowUpQuery,
): Promise<FollowUpTimes> {
  const { db, time, actor } = scope;
  const visit = await findWithFollowUp(scope, id);
  const resource = await findResource(db, query.resourceId ?? visit.resourceId);
  const need = await nextNeed(scope, visit, resource);
  const allowed =
    actor.role === 'patient' ? bookingWindow(scope) : { start: scope.now, end: Infinity };
  const due = Math.max(
    allowed.start,
    time.instantOf(`${visit.dueOn}T${clockOf(time.format(visit.start))}:00`),
  );

  let slots: FollowUpTimes['slots'] = [];
  for (const days of SEARCHED_DAYS) {
    const starts = {
      start: Math.max(allowed.start, visit.end, due - days * DAY),
      end: Math.min(allowed.end, due + days * DAY),
    };
    const places = nearestTo(due, await freePlaces(scope, [resource], starts, need), TIMES_OFFERED);
    slots = places.map((place) => ({ ...toPlace(scope, place), id: place.slotId }));
    if (slots.length === TIMES_OFFERED) break;
  }
  return { dueDate: visit.dueOn, slots };
}

/** The visit, and what its next one needs on that calendar. */
export async function planNext(
  write: Write,
  id: string,
  resourceId: string,
): Promise<{ visit: AppointmentRow; need: Need }> {
  const visit = await findWithFollowUp(write, id);
  if ((await nextVisitsOf(write.db, [visit])).size > 0) throw alreadyHasNext();
  return { visit, need: await nextNeed(write, visit, await findResource(write.db, resourceId)) };
}

export function statusOfNext(scope: Scope): AppointmentStatus {
  return scope.actor.role === 'patient' ? statusOfRequest(scope) : 'confirmed';
}

export async function scheduleNext(write: Write, id: string, slotId: string): Promise<Appointment> {
  const slot = await findSlot(write.db, slotId);
  const { visit, need } = await planNext(write, id, slot.resourceId);
  assertAhead(write, slot);
  await assertFits(write, await findResource(write.db, slot.resourceId), slot, {
    ...need,
    travelMinutes: 0,
  });

  const { patientId, visitTypeId, address, travelMinutes } = visit;

  return insertBooking(write, {
    ...{ patientId, visitTypeId, address, travelMinutes },
    resourceId: slot.resourceId,
    start: slot.start,
    end: endAt(slot, need),
    status: statusOfNext(write),
    reason: '',
    followsId: id,
  });
}
