import { z } from 'zod';
import { appointment } from './appointments.js';
import { email, id, line, minutes, name, pageQuery, version, wholeNumber } from './common.js';
import { decisions } from './rebooking.js';
import { shift, shifts } from './shifts.js';

const kind = z.enum(['doctor', 'facility']);

export const department = z.object({ id: z.string(), name: z.string(), version: z.number() });
export type Department = z.infer<typeof department>;

export const departmentFields = z.object({ name, version: version.optional() });
export type DepartmentFields = z.infer<typeof departmentFields>;

export const resource = z.object({
  id: z.string(),
  kind,
  name: z.string(),
  /** Such as "Nurse". Empty for the clinic's own word for a doctor. */
  title: z.string(),
  departmentId: z.string().nullable(),
  slotMinutes: z.number(),
  gapMinutes: z.number(),
  /** False if only staff may book it. */
  online: z.boolean(),
  archived: z.boolean(),
  /** Where it has shifts. */
  siteIds: z.array(z.string()),
  /** For staff only: with the free slots, the shifts would show which times are booked. */
  shifts: z.array(shift).optional(),
  keepWeeks: z.number().optional(),
  /** For managers only. */
  email: z.string().nullable().optional(),
  version: z.number(),
});
export type Resource = z.infer<typeof resource>;

export const resourceQuery = pageQuery.extend({ includeArchived: z.stringbool().optional() });
export type ResourceQuery = z.infer<typeof resourceQuery>;

export const workingHours = z
  .object({
    slotMinutes: minutes,
    gapMinutes: wholeNumber(0, 240),
    shifts,
  })
  .partial();

const fields = workingHours.extend({
  name,
  title: line.max(40, 'Use at most 40 characters.').optional(),
  departmentId: id.nullish(),
  online: z.boolean().optional(),
  /** How many weeks the server keeps generated. 0 turns that off. */
  keepWeeks: wholeNumber(0, 52).optional(),
});

export const newResource = fields
  .extend({ kind, email: email.optional() })
  .refine((input) => input.kind === 'doctor' || input.email === undefined, {
    path: ['email'],
    error: 'Only a doctor signs in, so a facility has no email.',
  });
export type NewResource = z.infer<typeof newResource>;

export const resourceChanges = fields
  .extend({
    version,
    /** Replaces the future slots that are not booked with those of the new hours. */
    redoSlots: z.boolean(),
  })
  .partial();
export type ResourceChanges = z.infer<typeof resourceChanges>;

export const hoursPreview = z.object({
  deleted: z.number(),
  created: z.number(),
  /** Slots that stay, and take new rules from their shift. */
  changed: z.number(),
  /** Upcoming appointments that the new shifts no longer cover at their site. They stay as they are. */
  outside: z.array(appointment),
});
export type HoursPreview = z.infer<typeof hoursPreview>;

export const archiving = z.object({ decisions, version }).partial();
export type Archiving = z.infer<typeof archiving>;
