import { z } from 'zod';
import { LIMITS } from '../limits.js';
import { clock, id, line, wholeNumber } from './common.js';

/** Patients get a slot from this clinic time on, so many days before its own. */
export const release = z.object({ daysBefore: wholeNumber(0, LIMITS.rangeDays), at: clock });
export type Release = z.infer<typeof release>;

/** Where a slot is and what it is for. A shift gives these to its slots. Staff may pass over all but `places`. */
export const slotRules = z.object({
  siteId: id,
  label: line.max(40, 'Use at most 40 characters.'),
  /** Null for any visit, with a type or without. */
  visitTypeIds: z.array(id).min(1, 'Choose at least one type of visit.').max(50).nullable(),
  /** False if only staff may book it. */
  online: z.boolean(),
  release: release.nullable(),
  /** More than one makes it a group slot. */
  places: wholeNumber(1, LIMITS.places),
});
export type SlotRules = z.infer<typeof slotRules>;
