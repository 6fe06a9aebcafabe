import { z } from 'zod';
import { SLOT_STATUSES } from '../status.js';
import { boundary, id, pageQuery, time, timeInput, version } from './common.js';

export const slot = z.object({
  id: z.string(),
  resourceId: z.string(),
  start: time,
  end: time,
  status: z.enum(SLOT_STATUSES),
  version: z.number(),
});
export type Slot = z.infer<typeof slot>;

export const calendarQuery = pageQuery.extend({
  resourceId: id.optional(),
  from: boundary,
  to: boundary,
});
export type CalendarQuery = z.infer<typeof calendarQuery>;

/** `open` leaves out the slots that are booked or blocked. */
export const slotQuery = calendarQuery.extend({ open: z.stringbool().optional() });
export type SlotQuery = z.infer<typeof slotQuery>;

export const newSlot = z.object({ resourceId: id, start: timeInput, end: timeInput });
export type NewSlot = z.infer<typeof newSlot>;

export const slotMove = z.object({ start: timeInput, end: timeInput, version: version.optional() });
export type SlotMove = z.infer<typeof slotMove>;

export const slotRange = z.object({
  resourceIds: z.array(id).min(1, 'Choose at least one calendar.').max(1_000),
  from: boundary,
  to: boundary,
  dryRun: z.boolean().optional(),
});
export type SlotRange = z.infer<typeof slotRange>;

export const generation = slotRange.extend({ weekends: z.boolean().optional() });
export type Generation = z.infer<typeof generation>;

export const generated = z.object({ created: z.number(), skipped: z.number() });
export type Generated = z.infer<typeof generated>;

export const cleared = z.object({ deleted: z.number(), kept: z.number() });
export type Cleared = z.infer<typeof cleared>;
