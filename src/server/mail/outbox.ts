import { randomUUID } from 'node:crypto';
import { DAY } from '../../contract/wall-clock.js';
import type { OpenScope } from '../context.js';

export interface Mail {
  subject: string;
  paragraphs: string[];
}

/** Queues mail in the caller's transaction. The worker gives up on it after `usefulFor`. */
export async function queueMail(
  { db, now }: OpenScope,
  recipient: string,
  { subject, paragraphs }: Mail,
  usefulFor = 3 * DAY,
): Promise<string> {
  const id = randomUUID();
  await db
    .insertInto('outbox')
    .values({
      id,
      recipient,
      subject,
      body: `${paragraphs.join('\n\n')}\n`,
      state: 'queued',
      attempts: 0,
      lastError: null,
      createdAt: now,
      dueAt: now,
      expiresAt: now + usefulFor,
    })
    .execute();
  return id;
}
