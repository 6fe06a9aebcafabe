import { z } from 'zod';
import { LIMITS } from '../limits.js';
import { boundary, clock, id, pageQuery, time, wholeNumber } from './common.js';
import { slot } from './slots.js';

export const availabilityQuery = pageQuery.extend({
  resourceId: id.optional(),
  /** Any of these, with commas between them. */
  resourceIds: z
    .string()
    .transform((list) => list.split(','))
    .pipe(z.array(id).max(LIMITS.pageSize))
    .optional(),
  departmentId: id.optional(),
  siteId: id.optional(),
  kind: z.enum(['doctor', 'facility']).optional(),
  /** Only the slots at which a visit of this type can start. */
  visitTypeId: id.optional(),
  /** Only the slots at which a visit of this length can start, whatever its type. */
  minutes: z.coerce
    .number()
    .pipe(wholeNumber(1, LIMITS.spanHours * 60))
    .optional(),
  /** Leaves out the times at which this patient has another appointment. */
  patientId: id.optional(),
  /** The times to which this appointment can be rescheduled. It gives the calendar, the length and the patient. */
  appointmentId: id.optional(),
  /** For staff: like `appointmentId`, but on every calendar to which they may move it. */
  movingId: id.optional(),
  /** Only the slots that start on this day of the week. Monday is 1. */
  weekday: z.coerce.number().pipe(wholeNumber(1, 7)).optional(),
  /** Only the slots that start at or after this time of day, and before `timeTo`. */
  timeFrom: clock.optional(),
  timeTo: clock.optional(),
  /** Of the slots that start at one time, only one. */
  onePerTime: z.stringbool().optional(),
  /** For staff: also the slots that the clinic's rules keep from patients. */
  forStaff: z.stringbool().optional(),
  from: boundary,
  to: boundary,
});
export type AvailabilityQuery = z.infer<typeof availabilityQuery>;

export const freeSlot = slot.extend({
  /** When a visit that starts here would end: with the slot, unless its type says otherwise. */
  visitEnd: time,
});
export type FreeSlot = z.infer<typeof freeSlot>;

export const dayAvailability = z.object({
  date: z.string(),
  free: z.number(),
  /** `closed` means that the day has no slots still to come. */
  state: z.enum(['free', 'partly', 'full', 'closed']),
  /** When more of the day's times open to patients, if some have yet to. */
  opensAt: time.optional(),
});
export type DayAvailability = z.infer<typeof dayAvailability>;
