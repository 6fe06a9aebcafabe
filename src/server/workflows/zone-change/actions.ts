import { defineActions } from '../../journal/define-actions.js';
import { CHANGE_AGAIN, revertZoneChange } from './revert.js';

export const zoneActions = defineActions({
  'change-time-zone': {
    subject: 'clinic',
    label: () => 'Change the time zone',
    freesNoTime: true,
    undo: { revert: revertZoneChange, conflictAdvice: CHANGE_AGAIN, hasNoFocus: true },
  },
});
