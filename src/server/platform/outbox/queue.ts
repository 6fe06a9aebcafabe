/** Deliveries are queued in the transaction that causes them, and the courier sends them later. */
import { randomUUID } from 'node:crypto';
import { DAY } from '../../../contract/wall-clock.js';
import type { Db } from '../database/tables.js';
import type { OpenScope } from '../scope/context.js';
import { oneLine } from '../text/one-line.js';
import { preferGsm } from './gsm.js';
import { htmlOf, type Mail, textOf } from './mail.js';
import type { DeliveryRow } from './table.js';

export const USEFUL_FOR = 3 * DAY;
export const LOGGED_FOR = 90 * DAY;

/** A body can hold a code or a link, so it is blanked once the delivery is sent, has failed or is superseded. */
export const NO_CONTENT = { body: '', html: null, calendar: null } as const;

export type Handling = Partial<Pick<DeliveryRow, 'dueAt' | 'expiresAt' | 'newsId' | 'patientId'>>;

type Content = Pick<
  DeliveryRow,
  'channel' | 'recipient' | 'subject' | 'body' | 'html' | 'calendar'
>;

/** For a delivery that someone is waiting for, such as a sign-in code: it goes before any backlog, and expires soon. */
export function urgent({ now }: OpenScope, usefulFor: number): Handling {
  return { dueAt: 0, expiresAt: now + usefulFor };
}

export function queueMail(
  scope: OpenScope,
  recipient: string,
  mail: Mail,
  handling: Handling = {},
): Promise<string> {
  const { subject, calendar = null } = mail;
  return queue(
    scope,
    { channel: 'mail', recipient, subject, calendar, body: textOf(mail), html: htmlOf(mail) },
    handling,
  );
}

/** The subject is for the delivery log alone. */
export function queueSms(
  scope: OpenScope,
  recipient: string,
  sms: { subject: string; body: string },
  handling: Handling,
): Promise<string> {
  return queue(
    scope,
    { ...NO_CONTENT, subject: sms.subject, body: preferGsm(sms.body), channel: 'sms', recipient },
    handling,
  );
}

export function queueWebhook(
  scope: OpenScope,
  webhookId: string,
  event: { subject: string; body: string },
): Promise<string> {
  return queue(scope, { ...NO_CONTENT, ...event, channel: 'webhook', recipient: webhookId }, {});
}

async function queue(
  { db, now }: OpenScope,
  content: Content,
  handling: Handling,
): Promise<string> {
  const id = randomUUID();
  const { dueAt = now, expiresAt = now + USEFUL_FOR, newsId = null, patientId = null } = handling;
  await db
    .insertInto('outbox')
    .values({
      ...content,
      ...{ id, dueAt, expiresAt, newsId, patientId },
      subject: oneLine(content.subject),
      state: 'queued',
      attempts: 0,
      sending: 0,
      checks: 0,
      lastError: null,
      createdAt: now,
    })
    .execute();
  return id;
}

export async function forgetOldDeliveries(db: Db, now: number): Promise<void> {
  await db
    .deleteFrom('outbox')
    .where('createdAt', '<', now - LOGGED_FOR)
    .execute();
}
