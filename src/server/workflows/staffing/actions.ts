import { type Change, redoneRows } from '../../journal/changes.js';
import { defineActions } from '../../journal/define-actions.js';
import type { Write } from '../../journal/write.js';
import { assertHasCalendar } from './edit.js';

async function checkDoctors(write: Write, changes: Change[]): Promise<void> {
  for (const { id, role } of redoneRows('staff', changes))
    if (role === 'doctor') await assertHasCalendar(write, id);
}

export const staffingActions = defineActions({
  invite: { subject: 'staff', label: ({ name }) => `Invite ${name}`, invitesStaff: true, undo: {} },
  'add-resource': {
    subject: 'resources',
    label: ({ name }) => `Add ${name}`,
    invitesStaff: true,
    undo: {},
  },
  'edit-staff': {
    subject: 'staff',
    label: ({ name }) => `Change the staff account of ${name}`,
    // Their keys and their calendar may change with them.
    audits: 'named-rows',
    undo: { checkRedo: checkDoctors },
  },
  'reset-password': {
    subject: 'staff',
    label: ({ name }) => `Make a password link for ${name}`,
    isAlwaysLogged: true,
  },
});
