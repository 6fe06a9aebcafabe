import { z } from 'zod';
import { appointment } from './appointments.js';
import { boundary, id, period, scheduleDate, time, timeInput, version } from './common.js';

export const place = z.object({
  resourceId: z.string(),
  start: time,
  end: time,
  /** Where it is, if it lies on a slot. */
  siteId: z.string().optional(),
  /** Taking it means pushing the later steps of a plan. */
  pushLater: z.boolean().optional(),
});
export type Place = z.infer<typeof place>;

/** Why no message can reach a patient. */
const unreachable = z.enum(['no-address', 'no-consent', 'no-mobile', 'no-mail-server']);
export type Unreachable = z.infer<typeof unreachable>;

export const rebooking = z.object({
  appointment,
  /** No two proposals of one answer collide. Null if no free time was found. */
  proposal: place.nullable(),
  /** The proposal and other free times, which several appointments may share. Earlier ones of its day come last. */
  options: z.array(place),
  /** Null if a message can tell the patient. */
  unreachable: unreachable.nullable(),
  phones: z.array(z.string()),
});
export type Rebooking = z.infer<typeof rebooking>;

export const rebookingQuery = z.object({ siteId: id.optional() });

/** Time for which a calendar is about to be blocked or archived. No resource means all, and no end means for good. */
export const absence = z.object({
  resourceId: id.nullish(),
  start: boundary.optional(),
  end: boundary.optional(),
  siteId: id.nullish(),
  repeat: z.object({ every: period, to: scheduleDate }).optional(),
});
export type Absence = z.infer<typeof absence>;

const decision = z.object({
  appointmentId: id,
  version: version.optional(),
  /** Null cancels the appointment. */
  to: z
    .object({ resourceId: id, start: timeInput, end: timeInput, pushLater: z.boolean().optional() })
    .nullable(),
});
export type Decision = z.infer<typeof decision>;

export const decisions = z.array(decision).max(5_000);
export const rebook = z.object({ decisions });
