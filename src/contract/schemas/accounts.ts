import { z } from 'zod';
import { LIMITS } from '../limits.js';
import { ROLES } from '../permissions.js';
import { email } from './common.js';

const { min, max } = LIMITS.passwordLength;
const password = z.string().max(max, `Use at most ${max} characters.`);

const code = z.string().max(100);

export const account = z.object({
  id: z.string(),
  role: z.enum(ROLES),
  name: z.string(),
  email: z.string(),
  resourceId: z.string().nullable(),
  hasTotp: z.boolean().optional(),
  /** The clinic requires two-step sign-in, and this account can do nothing else until it has set that up. */
  needsTotp: z.boolean().optional(),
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
  /** From the authenticator app, or a recovery code. */
  code: code.optional(),
});
export type PasswordSignIn = z.infer<typeof passwordSignIn>;

export const newPassword = z.object({
  token: z.string().max(200),
  password: password.min(min, `Use at least ${min} characters.`),
});
export type NewPassword = z.infer<typeof newPassword>;

export const passwordOnly = z.object({ password });
export const codeOnly = z.object({ code });

/** `qr` has a row of 0s and 1s for each row of the code that holds `uri`. */
export const totpSetup = z.object({ secret: z.string(), uri: z.string(), qr: z.array(z.string()) });
export type TotpSetup = z.infer<typeof totpSetup>;

/** Given once. */
export const recoveryCodes = z.object({ recoveryCodes: z.array(z.string()) });
export type RecoveryCodes = z.infer<typeof recoveryCodes>;
