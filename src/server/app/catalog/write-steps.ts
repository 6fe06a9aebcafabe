import { queueAppointmentEvents } from '../../exchange/webhooks/events.js';
import type { Step } from '../../journal/catalog.js';
import { tellOfNewAccounts } from '../../messaging/messages/new-account.js';
import { scheduleNotices } from '../../messaging/messages/notices.js';
import { assertNobodyStranded } from '../../scheduling/appointments/archiving.js';
import { restartRequestClocks } from '../../scheduling/appointments/deadlines.js';
import { assertInOrder } from '../../scheduling/appointments/order.js';
import { clearArchivedSites } from '../../scheduling/rota/archived-sites.js';
import { endLostAccess } from '../../workflows/revocation/endings.js';
import { refillFromWaitlist } from '../../workflows/waitlist/refill.js';
import { assertSameZoneAsOriginal } from '../../workflows/zone-change/other-undos.js';

/**
 * What every write does once its operation has changed its rows, in this order and in the same transaction.
 * Each step reads those changes, so an undo and a redo get the same as the action. A step may refuse the write.
 */
export const WRITE_STEPS: Step[] = [
  // Checked only at the end, because an action that changes several rows may break these rules midway.
  assertNobodyStranded,
  assertInOrder,
  assertSameZoneAsOriginal,
  // These change further rows, which go into the same journal entry.
  clearArchivedSites,
  refillFromWaitlist,
  endLostAccess,
];

/** These come last, and only queue work for later. */
export const QUEUEING_STEPS: Step[] = [
  scheduleNotices,
  tellOfNewAccounts,
  restartRequestClocks,
  queueAppointmentEvents,
];
