import type { NewsKind } from '../../../contract/messages.js';
import type { Topic } from '../../platform/scope/context.js';

export interface NoticeRow {
  appointmentId: string;
  dueAt: number;
  /** The appointment as the patient last heard of it, or null if they never have. */
  told: string | null;
}

export interface NewsRow extends Topic {
  id: string;
  kind: NewsKind;
  /** The start that the patient last heard of, if that was another. */
  formerStart: number | null;
  state: 'unheard' | 'heard' | 'superseded';
  createdAt: number;
  until: number;
}

declare module '../../platform/database/tables.js' {
  interface Tables {
    notices: NoticeRow;
    news: NewsRow;
    links: Topic & {
      tokenHash: string;
      recipient: string;
      createdAt: number;
      openUntil: number | null;
    };
  }
}
