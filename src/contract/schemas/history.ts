import { z } from 'zod';
import { page, time } from './common.js';

export const historyEntry = z.object({
  id: z.string(),
  label: z.string(),
  at: time,
  undone: z.boolean(),
  /** Undo and Redo pass over a skipped entry. */
  skipped: z.boolean(),
});
export type HistoryEntry = z.infer<typeof historyEntry>;

export const historyPage = page(historyEntry).extend({
  /** What Undo and Redo would act on, whichever page it is on. */
  nextUndo: historyEntry.nullable(),
  nextRedo: historyEntry.nullable(),
});
export type HistoryPage = z.infer<typeof historyPage>;

export const reversal = historyEntry.extend({
  /** Slots that stay after undoing a generation, because they have been booked since. */
  kept: z.number(),
  /** Where to look to see the effect. */
  focus: z.object({ start: time, resourceId: z.string().nullable() }).nullable(),
});
export type Reversal = z.infer<typeof reversal>;
