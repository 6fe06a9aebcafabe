import { z } from 'zod';
import { boundary, id, note } from './common.js';

export const csvQuery = z.object({ delimiter: z.enum([',', ';']).default(',') });

export const rangeCsvQuery = csvQuery.extend({
  from: boundary.optional(),
  to: boundary.optional(),
  resourceId: id.optional(),
  siteId: id.optional(),
});

export const erasureWish = z.object({ asked: z.boolean().default(true) });

/** The text that the patient saw, so that nobody accepts one that has changed since. */
export const acceptance = z.object({ text: note });
