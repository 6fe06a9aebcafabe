import type { MessageKind } from '../../../contract/messages.js';
import type { Topic } from '../../platform/scope/context.js';

export interface NoticeRow {
  appointmentId: string;
  dueAt: number;
  /** The appointment as the patient last heard of it, or null if they never have. */
  told: string | null;
}

/** Stored in `news`, and called `newsId` where others refer to it. */
export interface MessageRow extends Topic {
  id: string;
  kind: MessageKind;
  /** The start that the patient last heard of, if it differs from the present one. */
  formerStart: number | null;
  /** The message about another visit whose deliveries tell this one too. */
  carrierId: string | null;
  state: 'unheard' | 'heard' | 'superseded';
  createdAt: number;
  until: number;
}

declare module '../../platform/database/tables.js' {
  interface Tables {
    notices: NoticeRow;
    news: MessageRow;
    links: Topic & {
      tokenHash: string;
      /** Set for a message about several visits. */
      chainId: string | null;
      recipient: string;
      createdAt: number;
      openUntil: number | null;
    };
  }
}
