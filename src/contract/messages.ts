/** What a patient can be told. `unconfirmed` corrects a confirmation that was undone. */
export const MESSAGE_KINDS = [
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

export type MessageKind = (typeof MESSAGE_KINDS)[number];

/** What is told in one message, when it is so for several visits of a series or a plan. */
export type SeriesKind = Extract<MessageKind, 'confirmed' | 'moved' | 'cancelled'>;

/** Carries the token of a link from a message, in place of a session. */
export const LINK_HEADER = 'daybook-link';
