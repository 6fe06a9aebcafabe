import { defineActions } from '../../journal/define-actions.js';

export const demoActions = defineActions({
  'add-sample': { subject: 'slots', label: () => 'Add sample data', isSilent: true },
});
