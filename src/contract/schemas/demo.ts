import { z } from 'zod';
import { ROLES } from '../permissions.js';
import { email, time } from './common.js';

export const demoSignIn = z.object({ role: z.enum(ROLES), email: email.optional() });
export type DemoSignIn = z.infer<typeof demoSignIn>;

export const demoMail = z.object({
  id: z.string(),
  to: z.string(),
  subject: z.string(),
  text: z.string(),
  at: time,
});
export type DemoMail = z.infer<typeof demoMail>;
