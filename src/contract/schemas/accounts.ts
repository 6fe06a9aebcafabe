import { z } from 'zod';
import { LIMITS } from '../limits.js';
import { ROLES } from '../permissions.js';
import { email } from './common.js';

const { min, max } = LIMITS.passwordLength;
const password = z.string().max(max, `Use at most ${max} characters.`);

export const account = z.object({
  id: z.string(),
  role: z.enum(ROLES),
  name: z.string(),
  email: z.string(),
  resourceId: z.string().nullable(),
});
export type Account = z.infer<typeof account>;

export const session = z.object({ account: account.nullable(), demo: z.boolean() });
export type Session = z.infer<typeof session>;

export const emailOnly = z.object({ email });

export const codeSignIn = z.object({
  email,
  code: z
    .string()
    .transform((code) => code.replace(/\s/g, ''))
    .pipe(z.string().regex(/^\d{6}$/, 'Enter the 6 digits from the email.')),
});
export type CodeSignIn = z.infer<typeof codeSignIn>;

export const passwordSignIn = z.object({
  email,
  password: password.min(1, 'Enter your password.'),
});
export type PasswordSignIn = z.infer<typeof passwordSignIn>;

export const newPassword = z.object({
  token: z.string().max(200),
  password: password.min(min, `Use at least ${min} characters.`),
});
export type NewPassword = z.infer<typeof newPassword>;
