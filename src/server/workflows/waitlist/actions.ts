import { type Change, changesTo, redoneRows } from '../../journal/changes.js';
import { defineActions, type UndoRules } from '../../journal/define-actions.js';
import { loadChanges } from '../../journal/entries.js';
import type { Entry } from '../../journal/history.js';
import type { Write } from '../../journal/write.js';
import { visitsIn } from '../../scheduling/booking/labels.js';
import { findOpenOffer } from './answer.js';
import { assertCouldJoin } from './join.js';

const UNDO: UndoRules = { byPatients: true, permission: 'use-waitlist' };

async function checkJoining(write: Write, changes: Change[]): Promise<void> {
  for (const row of redoneRows('waitlist', changes)) await assertCouldJoin(write, row);
}

async function checkAccepting(write: Write, _changes: Change[], { seq }: Entry): Promise<void> {
  for (const { id, after } of changesTo('offers', await loadChanges(write, seq)))
    if (after?.state === 'accepted') await findOpenOffer(write, id);
}

export const waitlistActions = defineActions({
  'join-waitlist': {
    subject: 'waitlist',
    label: ({ patient }) => `Put ${patient} on the waitlist`,
    undo: { ...UNDO, hasNoFocus: true, checkRedo: checkJoining },
  },
  'leave-waitlist': {
    subject: 'waitlist',
    label: ({ patient }) => `Take ${patient} off the waitlist`,
    undo: { ...UNDO, hasNoFocus: true },
  },
  'accept-offer': {
    subject: 'appointments',
    label: (parts) => `Accept the offer for ${visitsIn(parts)}`,
    undo: { ...UNDO, checkRedo: checkAccepting },
  },
  'open-slots': {
    subject: 'offers',
    label: ({ range }) => `Offer released slots to the waitlist, ${range}`,
  },
  'send-offer': { subject: 'offers', label: ({ when, patient }) => `Offer ${when} to ${patient}` },
  'lapse-offer': {
    subject: 'offers',
    label: ({ when, patient }) => `Let the offer of ${when} to ${patient} lapse`,
  },
  'decline-offer': {
    subject: 'offers',
    label: ({ when, patient }) => `Decline the offer of ${when} to ${patient}`,
  },
  'release-offer': { subject: 'offers', label: ({ when }) => `Release ${when} from the waitlist` },
});
