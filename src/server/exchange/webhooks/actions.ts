import { defineActions } from '../../journal/define-actions.js';

export const webhookActions = defineActions({
  'change-webhooks': { subject: null, label: () => 'Change the webhooks', isAlwaysLogged: true },
});
