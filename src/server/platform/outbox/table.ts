import type { Flag } from '../database/tables.js';

export interface DeliveryRow {
  id: string;
  channel: 'mail' | 'sms' | 'webhook';
  /** An address, a number, or the id of a webhook. */
  recipient: string;
  subject: string;
  body: string;
  html: string | null;
  calendar: string | null;
  newsId: string | null;
  /** The patient whom the delivery names, if it has no `newsId`, so that erasure can find it. */
  patientId: string | null;
  state: 'queued' | 'sent' | 'failed' | 'superseded';
  attempts: number;
  lastError: string | null;
  createdAt: number;
  dueAt: number;
  expiresAt: number;
  /** A server is handing it over at this moment. */
  sending: Flag;
  /** Twilio's id for a text that it has accepted. */
  receiptId: string | null;
  /** When to ask next how that text has ended. Null once that is known. */
  checkAt: number | null;
  checks: number;
}

declare module '../database/tables.js' {
  interface Tables {
    outbox: DeliveryRow;
  }
}
