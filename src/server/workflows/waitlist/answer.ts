import type { Appointment } from '../../../contract/schemas/appointments.js';
import type { Offer } from '../../../contract/schemas/waitlist.js';
import { findVisitType, toVisitType } from '../../directory/visit-types/queries.js';
import type { Write } from '../../journal/write.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Actor } from '../../platform/scope/context.js';
import { describeAppointment } from '../../scheduling/appointments/queries.js';
import { updateAppointment } from '../../scheduling/appointments/rules.js';
import type { AppointmentRow } from '../../scheduling/appointments/table.js';
import { careFrom, insertBooking } from '../../scheduling/booking/book.js';
import { meetsNeeds, needsOf, othersOf } from '../../scheduling/free-time/others.js';
import { requestFor } from './answered.js';
import type { OfferRow } from './offer-table.js';
import { describeOffer, findOffer, findWaitlistEntry, stateOf } from './queries.js';
import type { WaitlistRow } from './table.js';

export async function findOpenOffer(write: Write, id: string): Promise<OfferRow> {
  const offer = await findOffer(write, id);
  const state = stateOf(offer, write.now);
  if (state === 'open') return offer;
  throw new Problem(
    'offer-closed',
    state === 'accepted'
      ? 'This offer has been accepted already.'
      : 'This offer is no longer open.',
  );
}

/**
 * The clinic made the offer, so the appointment is confirmed at once. If the patient has an appointment or a
 * request for the same need, it is moved: it keeps its notes and calendar event, and frees its old time for the
 * waitlist.
 */
export async function acceptOffer(write: Write, id: string): Promise<Appointment> {
  const offer = await findOpenOffer(write, id);
  const entry = await findWaitlistEntry(write, offer.entryId);
  const { resourceId, start, end, patientId } = offer;
  const place = { resourceId, start, end, status: 'confirmed' } as const;

  const later = entry.appointmentId
    ? await write.db
        .selectFrom('appointments')
        .selectAll()
        .where('id', '=', entry.appointmentId)
        .executeTakeFirst()
    : await requestFor(write, entry);
  const { visitTypeId } = entry;
  // A request that is traded in may be of a type that needs more than the entry asked for.
  const isEnough = meetsNeeds(
    othersOf(offer),
    await needsOf(write.db, later?.visitTypeId ?? visitTypeId),
  );
  const held = { otherResourceIds: isEnough ? offer.otherResourceIds : undefined };
  const booked = await (later
    ? updateAppointment(
        write,
        later,
        { ...place, ...(await typeGained(write, later, entry)) },
        held,
      )
    : insertBooking(write, { ...place, patientId, visitTypeId, reason: '' }, held));
  await markAccepted(write, offer, booked.id);
  return describeAppointment(write, booked);
}

/** A request that had no type takes the entry's, with its checklist and follow-up. */
async function typeGained(
  { db }: Write,
  visit: AppointmentRow,
  { visitTypeId }: WaitlistRow,
): Promise<Partial<AppointmentRow>> {
  if (!visitTypeId || visit.visitTypeId) return {};
  return { visitTypeId, ...careFrom(toVisitType(await findVisitType(db, visitTypeId))) };
}

export async function markAccepted(
  write: Write<Actor | null>,
  offer: OfferRow,
  appointmentId: string,
): Promise<void> {
  const entry = await write.db
    .selectFrom('waitlist')
    .selectAll()
    .where('id', '=', offer.entryId)
    .executeTakeFirstOrThrow();
  await write.update('offers', offer, { state: 'accepted', appointmentId });
  await write.update('waitlist', entry, { state: 'booked' });
}

/** The patient stays on the waitlist either way. A declined time goes to the next in line; a released one does not. */
export async function closeOffer(
  write: Write,
  id: string,
  state: 'declined' | 'released',
): Promise<Offer> {
  await write.update('offers', await findOpenOffer(write, id), { state });
  return describeOffer(write, id);
}
