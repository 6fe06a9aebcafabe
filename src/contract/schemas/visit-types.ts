import { z } from 'zod';
import { id, minutes, name, note, version } from './common.js';

const fields = z.object({
  name,
  minutes,
  color: z.string().regex(/^#[0-9a-f]{6}$/i, 'Enter a colour, like #7a4fc0.'),
  /** Who offers it. Null means everyone. */
  resourceIds: z.array(id).min(1, 'Choose who offers it.').max(1_000).nullable(),
  /** False if only staff may book it. */
  online: z.boolean(),
  instructions: note,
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
