import { z } from 'zod';
import { boundary, clock, id, pageQuery, time } from './common.js';
import { patientIdentity } from './patients.js';
import { visitMode } from './visit-types.js';

export const waitlistEntry = z.object({
  id: z.string(),
  patientId: z.string(),
  patientName: z.string(),
  ...patientIdentity.shape,
  /** With neither a resource nor a department, any doctor will do. */
  resourceId: z.string().nullable(),
  departmentId: z.string().nullable(),
  visitTypeId: z.string().nullable(),
  /** The appointment that an earlier time would replace. */
  appointmentId: z.string().nullable(),
  from: time,
  to: time,
  timeFrom: z.string().nullable(),
  timeTo: z.string().nullable(),
  createdAt: time,
  version: z.number(),
});
export type WaitlistEntry = z.infer<typeof waitlistEntry>;

export const waitlistQuery = pageQuery.extend({ patientId: id.optional() });
export type WaitlistQuery = z.infer<typeof waitlistQuery>;

export const newWaitlistEntry = z.object({
  patientId: id,
  resourceId: id.optional(),
  departmentId: id.optional(),
  visitTypeId: id.optional(),
  /** Asks for anything earlier than this appointment. The range may then be left out. */
  appointmentId: id.optional(),
  from: boundary.optional(),
  to: boundary.optional(),
  /** The visit starts at `timeFrom` or later, and before `timeTo`. */
  timeFrom: clock.optional(),
  timeTo: clock.optional(),
});
export type NewWaitlistEntry = z.infer<typeof newWaitlistEntry>;

export const OFFER_STATES = [
  'open',
  'accepted',
  'declined',
  'lapsed',
  /** The time was taken back by an undo or a block, or the patient no longer waits. */
  'withdrawn',
  /** Staff have taken the time away from the whole waitlist. */
  'released',
] as const;

export const offer = z.object({
  id: z.string(),
  entryId: z.string(),
  patientId: z.string(),
  patientName: z.string(),
  ...patientIdentity.shape,
  slotId: z.string(),
  resourceId: z.string(),
  resourceName: z.string(),
  siteId: z.string(),
  mode: visitMode,
  start: time,
  end: time,
  state: z.enum(OFFER_STATES),
  /** When the patient is told of the offer. Until then an undo can take it back. */
  sendAt: time,
  expiresAt: time,
  /** The start of the appointment that accepting gives up. */
  replacesStart: time.nullable(),
});
export type Offer = z.infer<typeof offer>;
