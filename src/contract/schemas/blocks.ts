import { z } from 'zod';
import {
  boundary,
  id,
  line,
  note,
  period,
  scheduleDate,
  time,
  version,
  versionQuery,
} from './common.js';
import { decisions } from './rebooking.js';

export const block = z.object({
  id: z.string(),
  /** Null closes the whole clinic, or the site. */
  resourceId: z.string().nullable(),
  siteId: z.string().nullable(),
  /** What the blocks that were made by one `repeat` have in common. */
  repeatId: z.string().nullable(),
  start: time,
  end: time,
  /** "Busy" for someone who may not read it. */
  title: z.string(),
  note: z.string(),
  private: z.boolean(),
  editable: z.boolean(),
  version: z.number(),
});
export type Block = z.infer<typeof block>;

/** `affected` holds the ids of the appointments that are still under it. */
export const savedBlock = block.extend({ affected: z.array(z.string()) });
export type SavedBlock = z.infer<typeof savedBlock>;

const fields = z.object({
  start: boundary,
  end: boundary,
  title: line.min(1, 'Enter a title.'),
  note: note.optional(),
  private: z.boolean().optional(),
  /** What becomes of the appointments under it, in the same action. */
  decisions: decisions.optional(),
});

export const newBlock = fields.extend({
  resourceId: id.nullish(),
  /** Without a resource, closes that site alone. */
  siteId: id.nullish(),
  /** Again at the same wall-clock time, on the dates before `to`. */
  repeat: z.object({ every: period, to: scheduleDate }).optional(),
});
export type NewBlock = z.infer<typeof newBlock>;

/** `later` does the same to the repeats that come after it. */
export const blockChanges = fields.extend({ version, later: z.boolean() }).partial();
export type BlockChanges = z.infer<typeof blockChanges>;

export const blockDeletion = versionQuery.extend({ later: z.stringbool().optional() });
export type BlockDeletion = z.infer<typeof blockDeletion>;
