import { defineActions } from '../../journal/define-actions.js';

export const keyActions = defineActions({
  'make-key': { subject: 'apiKeys', label: ({ name }) => `Make the API key ${name}` },
  'revoke-key': { subject: 'apiKeys', label: ({ name }) => `Revoke the API key ${name}` },
});
