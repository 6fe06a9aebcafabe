import { z } from 'zod';
import { LIMITS } from '../limits.js';
import { color, id, line, minutes, name, note, period, version } from './common.js';

export const visitMode = z.enum(['in-person', 'phone', 'video']);
export type VisitMode = z.infer<typeof visitMode>;

const fields = z.object({
  name,
  minutes,
  color,
  /** Who offers it. Null means everyone. */
  resourceIds: z.array(id).min(1, 'Choose who offers it.').max(1_000).nullable(),
  /** False if only staff may book it. */
  online: z.boolean(),
  instructions: note,
  checklist: z
    .array(line.min(1, 'Enter an item.'))
    .max(LIMITS.checklistItems, `List at most ${LIMITS.checklistItems} items.`),
  /** How long after a visit the next is due. */
  followUp: period.nullable(),
  /** It needs an address, so only staff book it. */
  homeVisit: z.boolean(),
  mode: visitMode,
  /** A visit also takes one calendar of each list, such as a room or a second person. */
  needs: z
    .array(
      z
        .array(id)
        .min(1, 'Choose at least one room or person.')
        .max(50)
        .refine((ids) => new Set(ids).size === ids.length, 'List each only once.'),
    )
    .max(LIMITS.needs, `List at most ${LIMITS.needs} needs.`),
  archived: z.boolean(),
});

export const visitType = fields.extend({ id: z.string(), version: z.number() });
export type VisitType = z.infer<typeof visitType>;

export const newVisitType = fields
  .omit({ archived: true })
  .partial()
  .required({ name: true, minutes: true });
export type NewVisitType = z.infer<typeof newVisitType>;

export const visitTypeChanges = fields.extend({ version }).partial();
export type VisitTypeChanges = z.infer<typeof visitTypeChanges>;
