import { z } from 'zod';
import { SLOT_STATUSES } from '../status.js';
import { boundary, id, minutes, pageQuery, time, timeInput, version } from './common.js';
import { release, slotRules } from './slot-rules.js';

export const slot = z.object({
  id: z.string(),
  resourceId: z.string(),
  start: time,
  end: time,
  /** A group slot is `free` while it has a place. */
  status: z.enum(SLOT_STATUSES),
  siteId: z.string(),
  places: z.number(),
  placesLeft: z.number(),
  label: z.string(),
  visitTypeIds: z.array(z.string()).nullable(),
  online: z.boolean(),
  release: release.nullable(),
  /** The instant that `release` comes to. */
  opensAt: time.nullable(),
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
export const slotQuery = calendarQuery.extend({
  open: z.stringbool().optional(),
  siteId: id.optional(),
});
export type SlotQuery = z.infer<typeof slotQuery>;

/** The rules that are left out are those of the shift at that time. */
export const newSlot = z.object({
  resourceId: id,
  start: timeInput,
  end: timeInput,
  ...slotRules.partial().shape,
});
export type NewSlot = z.infer<typeof newSlot>;

/** Fills one stretch of time with slots, whatever the usual hours. */
export const extraShift = newSlot.extend({ slotMinutes: minutes.optional() });
export type ExtraShift = z.infer<typeof extraShift>;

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

/** The rules that are left out stay as they are. */
export const ruleChange = slotRange.extend(slotRules.partial().shape);
export type RuleChange = z.infer<typeof ruleChange>;

export const rulesChanged = z.object({ changed: z.number() });
export type RulesChanged = z.infer<typeof rulesChanged>;

export const groupMove = slotMove.extend({ resourceId: id.optional() });
export type GroupMove = z.infer<typeof groupMove>;
