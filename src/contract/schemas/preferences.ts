import { z } from 'zod';
import { language } from './common.js';

const choices = z.object({
  /** The language of a patient account's messages. Null until one is chosen. */
  language: language.nullable(),
  /** For a doctor: a mail about each new request. */
  mailOnRequest: z.boolean(),
  /** For a doctor: patients' names in the feed, and not only their initials. */
  namesInFeed: z.boolean(),
});

export const preferences = choices.extend({ hasFeed: z.boolean() });
export type Preferences = z.infer<typeof preferences>;

export const preferenceChanges = choices.partial();
export type PreferenceChanges = z.infer<typeof preferenceChanges>;

/** Shown once. */
export const feedLink = z.object({ link: z.string() });
export type FeedLink = z.infer<typeof feedLink>;
