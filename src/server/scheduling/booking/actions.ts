import { defineActions, type UndoRules } from '../../journal/define-actions.js';
import { assertSelfService } from '../appointments/policy.js';
import { ifOnlyResized } from '../slots/resized.js';
import { statusOfRequest } from './book.js';
import { moveLabel, visitsIn } from './labels.js';
import {
  checkBooking,
  checkEachVisit,
  checkMoves,
  checkOutcomes,
  checkRequest,
  withStatus,
} from './redo-checks.js';

/** A doctor may book on a colleague's free slots, and so take that back. */
export const UNDO_OF_BOOKING: UndoRules = { ownRows: ['appointments'] };

export const bookingActions = defineActions({
  request: {
    subject: 'appointments',
    label: (parts) => `Request ${visitsIn(parts)}`,
    undo: {
      ...UNDO_OF_BOOKING,
      byPatients: true,
      checkRedo: checkEachVisit(checkRequest),
      adjustRedo: withStatus(statusOfRequest),
    },
  },
  book: {
    subject: 'appointments',
    label: (parts) => `Book ${visitsIn(parts)}`,
    undo: { ...UNDO_OF_BOOKING, checkRedo: checkEachVisit(checkBooking) },
  },
  move: {
    subject: 'appointments',
    label: moveLabel,
    recordedAs: ifOnlyResized('appointments', 'resize'),
    undo: { checkRedo: checkMoves },
  },
  resize: {
    subject: 'appointments',
    label: (parts) => `Change the length of the visit of ${visitsIn(parts)}`,
    undo: { checkRedo: checkMoves },
  },
  reschedule: {
    subject: 'appointments',
    label: moveLabel,
    undo: {
      byPatients: true,
      checkRedo: checkEachVisit((write, { current }) => assertSelfService(write, current)),
    },
  },
  edit: {
    subject: 'appointments',
    label: (parts) => `Edit the details of ${visitsIn(parts)}`,
    undo: {},
  },
  attend: {
    subject: 'appointments',
    label: (parts) => `Confirm attendance for ${visitsIn(parts)}`,
    undo: { byPatients: true },
  },
  confirm: { subject: 'appointments', label: (parts) => `Confirm ${visitsIn(parts)}`, undo: {} },
  decline: { subject: 'appointments', label: (parts) => `Decline ${visitsIn(parts)}`, undo: {} },
  'accept-proposal': {
    subject: 'appointments',
    label: (parts) => `Take the proposed time for ${visitsIn(parts)}`,
    undo: { ...UNDO_OF_BOOKING, byPatients: true, checkRedo: checkMoves },
  },
  'decline-proposal': {
    subject: 'appointments',
    label: (parts) => `Turn down the time proposed in place of ${visitsIn(parts)}`,
    isSilent: true,
    undo: { byPatients: true },
  },
  cancel: {
    subject: 'appointments',
    label: (parts) => `Cancel ${visitsIn(parts)}`,
    undo: { byPatients: true },
  },
  arrive: {
    subject: 'appointments',
    label: (parts) => `Check in ${visitsIn(parts)}`,
    undo: { checkRedo: checkOutcomes },
  },
  'walk-in': {
    subject: 'appointments',
    label: (parts) => `Take the walk-in ${visitsIn(parts)}`,
    undo: { checkRedo: checkEachVisit(checkBooking) },
  },
  'call-in': { subject: 'appointments', label: (parts) => `Call in ${visitsIn(parts)}`, undo: {} },
  complete: {
    subject: 'appointments',
    label: (parts) => `Complete the visit of ${visitsIn(parts)}`,
    undo: { checkRedo: checkOutcomes },
  },
  'no-show': {
    subject: 'appointments',
    label: (parts) => `Record a no-show for ${visitsIn(parts)}`,
    undo: { checkRedo: checkOutcomes },
  },
});
