import { defineActions } from '../../journal/define-actions.js';

export const clinicActions = defineActions({
  'edit-clinic': { subject: 'clinic', label: () => 'Change the settings', undo: {} },
});
