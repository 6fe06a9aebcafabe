import type { Offer } from '../../../contract/schemas/waitlist.js';
import { SITE } from '../../directory/sites/table.js';
import { IMPERSONAL, INTERNAL, namedBy, TIME } from '../../journal/columns.js';
import type { TableDefinition } from '../../journal/define-table.js';
import type { Flag, Span, Versioned } from '../../platform/database/tables.js';
import { OTHERS, othersOf } from '../../scheduling/free-time/others.js';
import { restoreOffers } from './restore.js';

export interface OfferRow extends Versioned, Span {
  entryId: string;
  patientId: string;
  slotId: string;
  resourceId: string;
  siteId: string;
  /** The room or second person that it holds as well, as a JSON list. */
  otherResourceIds: string;
  /** It holds one place of a group slot, and not the whole time. */
  inGroup: Flag;
  state: Offer['state'];
  sendAt: number;
  /** Its messages have been queued. */
  announced: Flag;
  expiresAt: number;
  /** The patient who gave the time up. Later offers of the time inherit it, so that none goes to their household. */
  leftBy: string | null;
  /** The patient has been considered for all the time that was freed up to this journal entry. */
  seenSeq: number;
  /** What accepting it booked. */
  appointmentId: string | null;
}

declare module '../../platform/database/tables.js' {
  interface JournalledTables {
    offers: OfferRow;
  }
}

export const offerTable: TableDefinition<'offers'> = {
  name: 'offers',
  noun: 'That offer',
  columns: {
    entryId: INTERNAL,
    patientId: namedBy('Patient', 'patients'),
    slotId: INTERNAL,
    resourceId: namedBy('With', 'resources'),
    siteId: SITE,
    otherResourceIds: OTHERS,
    inGroup: { ...INTERNAL, addedAs: 0 },
    start: TIME,
    end: TIME,
    state: IMPERSONAL,
    sendAt: TIME,
    announced: INTERNAL,
    expiresAt: TIME,
    leftBy: { ...INTERNAL, addedAs: null },
    seenSeq: { ...INTERNAL, addedAs: 0 },
    appointmentId: INTERNAL,
  },
  reloads: () => 'calendar',
  furtherCalendars: othersOf,
  patientColumn: 'patientId',

  // Offers change only along with other rows, so the tables of those rows decide who may undo.
  mayChange: () => true,
  sideEffects: { include: () => true, revertIfPossible: restoreOffers },
};
