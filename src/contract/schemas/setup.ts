import { z } from 'zod';
import { newPassword } from './accounts.js';
import { clinicSettings } from './clinic.js';
import { email, name, wholeNumber } from './common.js';
import { workingHours } from './resources.js';

/** Its parts are optional for a check, which the wizard asks for after each step. */
export const setupCheck = z.object({
  token: newPassword.shape.token,
  clinic: clinicSettings
    .pick({ name: true, address: true, phone: true, timeZone: true })
    .optional(),
  manager: z.object({ name, email, password: newPassword.shape.password }).optional(),
  doctors: z
    .array(workingHours.extend({ name, email: email.optional() }))
    .min(1, 'Add at least one doctor.')
    .max(50)
    .optional(),
  weeks: wholeNumber(1, 52).optional(),
});
export type SetupCheck = z.infer<typeof setupCheck>;

export const setup = setupCheck.required();
export type Setup = z.infer<typeof setup>;
