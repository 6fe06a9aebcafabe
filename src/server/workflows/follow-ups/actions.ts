import { defineActions } from '../../journal/define-actions.js';
import type { Write } from '../../journal/write.js';
import { UNDO_OF_BOOKING } from '../../scheduling/booking/actions.js';
import { visitsIn } from '../../scheduling/booking/labels.js';
import {
  assertSameLength,
  checkEachVisit,
  type Redone,
  withStatus,
} from '../../scheduling/booking/redo-checks.js';
import { assertAwaitsNext } from './recalls.js';
import { planNext, statusOfNext } from './schedule.js';

async function checkFollowUp(write: Write, { target }: Redone): Promise<void> {
  const { need } = await planNext(write, target.followsId ?? '', target.resourceId);
  await assertSameLength(write, target, need.length);
}

export const followUpActions = defineActions({
  'follow-up': {
    subject: 'appointments',
    label: (parts) => `Book the follow-up ${visitsIn(parts)}`,
    undo: {
      ...UNDO_OF_BOOKING,
      byPatients: true,
      checkRedo: checkEachVisit(checkFollowUp),
      adjustRedo: withStatus(statusOfNext),
    },
  },
  tick: {
    subject: 'appointments',
    label: (parts) => `Change the checklist for ${visitsIn(parts)}`,
    undo: {},
  },
  waive: {
    subject: 'appointments',
    label: (parts) => `Change whether a follow-up is needed for ${visitsIn(parts)}`,
    undo: {},
  },
  recall: {
    subject: 'appointments',
    label: ({ patient }) => `Invite ${patient} to book a follow-up`,
    undo: {
      checkRedo: checkEachVisit((write, { current }) => assertAwaitsNext(write, current.id)),
    },
  },
});
