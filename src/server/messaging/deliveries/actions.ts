import { defineActions } from '../../journal/define-actions.js';

export const deliveryActions = defineActions({
  'retry-message': { subject: null, label: () => 'Retry a message' },
  'stop-texts': {
    subject: 'patients',
    label: ({ name }) => `Stop the texts to ${name}, who replied STOP`,
  },
  'find-landline': {
    subject: 'patients',
    label: ({ name }) => `Note that the number of ${name} is a landline`,
  },
});
