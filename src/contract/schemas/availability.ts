import { z } from 'zod';
import { boundary, id, pageQuery } from './common.js';

export const availabilityQuery = pageQuery.extend({
  resourceId: id.optional(),
  departmentId: id.optional(),
  from: boundary,
  to: boundary,
});
export type AvailabilityQuery = z.infer<typeof availabilityQuery>;

export const dayAvailability = z.object({
  date: z.string(),
  free: z.number(),
  /** `closed` means that the day has no slots still to come. */
  state: z.enum(['free', 'partly', 'full', 'closed']),
});
export type DayAvailability = z.infer<typeof dayAvailability>;
