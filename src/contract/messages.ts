/** What a patient can be told. `unconfirmed` corrects a confirmation that was undone. */
export const NEWS_KINDS = [
  'waiting',
  'unconfirmed',
  'confirmed',
  'moved',
  'declined',
  'cancelled',
  'expired',
  'reminder',
  'offer',
  'recall',
] as const;

export type NewsKind = (typeof NEWS_KINDS)[number];

/** Carries the token of a link from a message, in place of a session. */
export const LINK_HEADER = 'daybook-link';
