import { z } from 'zod';
import { MESSAGE_KINDS } from '../messages.js';
import { appointment, proposal } from './appointments.js';
import { id, pageQuery, time } from './common.js';
import { patientIdentity } from './patients.js';
import { visitMode } from './visit-types.js';
import { offer } from './waitlist.js';

const state = z.enum(['queued', 'sent', 'failed', 'superseded']);

export const delivery = z.object({
  id: z.string(),
  channel: z.enum(['mail', 'sms', 'webhook']),
  recipient: z.string(),
  subject: z.string(),
  /** `sent` means that the mail server or Twilio has taken it. A text can still become `failed`. */
  state,
  attempts: z.number(),
  lastError: z.string().nullable(),
  createdAt: time,
  nextTryAt: time.nullable(),
  canRetry: z.boolean(),
});
export type Delivery = z.infer<typeof delivery>;

export const deliveryQuery = pageQuery.extend({
  state: state.optional(),
  /** Lists this webhook's deliveries in place of mail and texts. */
  webhookId: id.optional(),
});
export type DeliveryQuery = z.infer<typeof deliveryQuery>;

export const retried = z.object({
  retried: z.number(),
  /** Deliveries not retried, because the patient has no address now or the appointment has just changed. */
  skipped: z.number(),
});
export type Retried = z.infer<typeof retried>;

/** A channel on which messages have been failing. */
export const deliveryTrouble = z.object({
  channel: z.enum(['mail', 'sms']),
  since: time,
  lastError: z.string(),
});
export type DeliveryTrouble = z.infer<typeof deliveryTrouble>;

/** A message that has not reached a patient, for reception to give by phone. */
export const call = z.object({
  id: z.string(),
  kind: z.enum(MESSAGE_KINDS),
  patientId: z.string(),
  patientName: z.string(),
  ...patientIdentity.shape,
  phones: z.array(z.string()),
  resourceName: z.string(),
  start: time,
  /** Null for a home visit. */
  siteId: z.string().nullable(),
  mode: visitMode,
  /** Null for a waitlist offer. */
  appointmentId: z.string().nullable(),
  /** The other time that a declined patient can take. */
  proposal: proposal.nullable(),
  /** The further visits of a series or a plan that the same call is about, in order. */
  laterVisits: z.array(
    z.object({
      start: time,
      resourceName: z.string(),
      siteId: z.string().nullable(),
      mode: visitMode,
    }),
  ),
  /** False if there was no address or number to try. */
  wasTried: z.boolean(),
});
export type Call = z.infer<typeof call>;

export const callOutcome = z.object({ done: z.boolean().default(true) });

/** What a link opens. An offer that was accepted comes with its appointment. */
export const linked = z.object({
  appointment: appointment.nullable(),
  offer: offer.nullable(),
  /** For a message about several visits: those of their series or plan that are not over. Otherwise empty. */
  series: z.array(appointment),
});
export type Linked = z.infer<typeof linked>;
