import { z } from 'zod';
import { boundary, id } from './common.js';

const counts = z.object({
  /** The total length of the slots that are not blocked. */
  offeredMinutes: z.number(),
  bookedMinutes: z.number(),
  /** Leaving out those that were declined, expired or withdrawn by an undo. */
  appointments: z.number(),
  attended: z.number(),
  noShows: z.number(),
  cancelled: z.number(),
  /** These two leave out the cancellations for which it was not recorded who asked. */
  cancelledByPatient: z.number(),
  cancelledByClinic: z.number(),
  /** Visits booked from a waitlist offer, and still at its time. */
  refilled: z.number(),
  squeezeIns: z.number(),
});
export type ReportCounts = z.infer<typeof counts>;

const rate = z.number().nullable();
const rates = z.object({ utilisation: rate, noShowRate: rate, cancellationRate: rate });
export type ReportRates = z.infer<typeof rates>;

export const reportRow = z.object({
  resourceId: z.string(),
  /** Its first day. */
  week: z.string(),
  ...counts.shape,
  ...rates.shape,
  /** Days to the third next free slot, on average over the days that were measured. */
  thirdNextDays: z.number().nullable(),
});
export type ReportRow = z.infer<typeof reportRow>;

export const reportQuery = z.object({
  from: boundary,
  to: boundary,
  resourceId: id.optional(),
  siteId: id.optional(),
});
export type ReportQuery = z.infer<typeof reportQuery>;
