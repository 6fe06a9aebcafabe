import { z } from 'zod';
import { boundary, id, line, note, time, version } from './common.js';
import { decisions } from './rebooking.js';

export const block = z.object({
  id: z.string(),
  /** Null closes the whole clinic. */
  resourceId: z.string().nullable(),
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

export const newBlock = fields.extend({ resourceId: id.nullish() });
export type NewBlock = z.infer<typeof newBlock>;

export const blockChanges = fields.extend({ version }).partial();
export type BlockChanges = z.infer<typeof blockChanges>;
