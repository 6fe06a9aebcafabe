import { defineActions } from '../../journal/define-actions.js';

export const setupActions = defineActions({
  'set-up': { subject: 'clinic', label: () => 'Set up the clinic' },
});
