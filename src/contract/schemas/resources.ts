import { z } from 'zod';
import { LIMITS } from '../limits.js';
import { shiftsOverlap } from '../shifts.js';
import { email, id, name } from './common.js';

const clock = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'Enter a time of day, like 09:00.');

const shift = z.object({
  weekdays: z.array(z.int().min(1).max(7)).min(1).max(7),
  start: clock,
  end: clock,
});

const kind = z.enum(['doctor', 'facility']);

export const department = z.object({ id: z.string(), name: z.string() });
export type Department = z.infer<typeof department>;

export const newDepartment = z.object({ name });
export type NewDepartment = z.infer<typeof newDepartment>;

export const resource = z.object({
  id: z.string(),
  kind,
  name: z.string(),
  departmentId: z.string().nullable(),
  slotMinutes: z.number(),
  /** For staff only: with the free slots, the shifts would show which times are booked. */
  shifts: z.array(shift).optional(),
  /** For managers only. */
  email: z.string().nullable().optional(),
  version: z.number(),
});
export type Resource = z.infer<typeof resource>;

export const newResource = z
  .object({
    kind,
    name,
    email: email.optional(),
    departmentId: id.optional(),
    slotMinutes: z
      .int()
      .min(5, 'A slot lasts at least 5 minutes.')
      .max(LIMITS.spanHours * 60, `A slot lasts at most ${LIMITS.spanHours} hours.`)
      .optional(),
    shifts: z
      .array(shift)
      .max(100, { abort: true })
      .refine((shifts) => !shiftsOverlap(shifts), 'Shifts must not overlap.')
      .optional(),
  })
  .refine((input) => input.kind === 'doctor' || input.email === undefined, {
    path: ['email'],
    error: 'Only a doctor signs in, so a facility has no email.',
  });
export type NewResource = z.infer<typeof newResource>;
