import { z } from 'zod';
import { line, name, note, version } from './common.js';

const fields = z.object({
  name,
  address: note,
  /** Empty for the clinic's own number. */
  phone: line,
  directions: note,
  archived: z.boolean(),
});

export const site = fields.extend({ id: z.string(), version: z.number() });
export type Site = z.infer<typeof site>;

export const siteQuery = z.object({ includeArchived: z.stringbool().optional() });
export type SiteQuery = z.infer<typeof siteQuery>;

export const newSite = fields.partial().required({ name: true, address: true });
export type NewSite = z.infer<typeof newSite>;

export const siteChanges = fields.extend({ version }).partial();
export type SiteChanges = z.infer<typeof siteChanges>;
