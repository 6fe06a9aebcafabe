import { z } from 'zod';
import { email, id, name, version } from './common.js';

const role = z.enum(['doctor', 'reception', 'manager']);

export const staffMember = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  role,
  resourceId: z.string().nullable(),
  active: z.boolean(),
  /** False until they have followed their invitation. */
  hasPassword: z.boolean(),
  hasTotp: z.boolean(),
  version: z.number(),
});
export type StaffMember = z.infer<typeof staffMember>;

/** The link sets their password. It is shown once. */
export const staffLink = staffMember.extend({ link: z.string() });
export type StaffLink = z.infer<typeof staffLink>;

export const linkDelivery = z.object({ sendMail: z.boolean().optional() });
export type LinkDelivery = z.infer<typeof linkDelivery>;

export const invitation = linkDelivery.extend({
  name,
  email,
  role,
  /** For a doctor, their calendar. Without it they get a new one. */
  resourceId: id.optional(),
});
export type Invitation = z.infer<typeof invitation>;

export const staffChanges = z
  .object({
    name,
    role,
    active: z.boolean(),
    version,
    /** Keeps the API keys that they made working when they are deactivated or stop being a manager. */
    keepKeys: z.boolean(),
    /** Turns off their webhooks when they are deactivated or stop being a manager. An undo leaves them off. */
    stopWebhooks: z.boolean(),
    /** Takes their calendar out of online booking. */
    stopBooking: z.boolean(),
  })
  .partial();
export type StaffChanges = z.infer<typeof staffChanges>;
