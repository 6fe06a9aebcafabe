import { z } from 'zod';
import { name, time } from './common.js';

export const newApiKey = z.object({ name, readOnly: z.boolean().default(true) });
export type NewApiKey = z.infer<typeof newApiKey>;

export const apiKey = z.object({
  id: z.string(),
  name: z.string(),
  readOnly: z.boolean(),
  createdAt: time,
});
export type ApiKey = z.infer<typeof apiKey>;

/** The secret is given once. */
export const madeApiKey = apiKey.extend({ secret: z.string() });
export type MadeApiKey = z.infer<typeof madeApiKey>;

export const newWebhook = z.object({
  url: z
    .url({
      protocol: /^https?$/,
      error: 'Enter an address, like https://example.com/hook.',
      normalize: true,
    })
    .max(2_000),
});

export const webhook = z.object({ id: z.string(), url: z.string(), active: z.boolean() });
export type Webhook = z.infer<typeof webhook>;

export const madeWebhook = webhook.extend({ secret: z.string() });
export type MadeWebhook = z.infer<typeof madeWebhook>;

export const webhookChanges = z.object({ active: z.boolean() });
