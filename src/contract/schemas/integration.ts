import { z } from 'zod';
import { name, time } from './common.js';

/** Who made an API key or a webhook. Null if unknown. */
const madeBy = z
  .object({
    id: z.string(),
    name: z.string(),
    /** False once they are deactivated, or have another role. */
    isManager: z.boolean(),
  })
  .nullable();
export type Maker = z.infer<typeof madeBy>;

export const newApiKey = z.object({ name, readOnly: z.boolean().default(true) });
export type NewApiKey = z.infer<typeof newApiKey>;

export const apiKey = z.object({
  id: z.string(),
  name: z.string(),
  readOnly: z.boolean(),
  createdAt: time,
  madeBy,
});
export type ApiKey = z.infer<typeof apiKey>;

/** The secret is given once. */
export const madeApiKey = apiKey.extend({ secret: z.string() });
export type MadeApiKey = z.infer<typeof madeApiKey>;

/** A patient whom an API key linked to an online account, and who is still linked to it. */
export const linkedAccount = z.object({
  patientId: z.string(),
  patientName: z.string(),
  accountEmail: z.string(),
  at: time,
});
export type LinkedAccount = z.infer<typeof linkedAccount>;

export const newWebhook = z.object({
  url: z
    .url({
      protocol: /^https?$/,
      error: 'Enter an address, like https://example.com/hook.',
      normalize: true,
    })
    .max(2_000),
});

export const webhook = z.object({ id: z.string(), url: z.string(), active: z.boolean(), madeBy });
export type Webhook = z.infer<typeof webhook>;

export const madeWebhook = webhook.extend({ secret: z.string() });
export type MadeWebhook = z.infer<typeof madeWebhook>;

export const webhookChanges = z.object({ active: z.boolean() });
