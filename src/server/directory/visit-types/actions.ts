import { defineActions } from '../../journal/define-actions.js';

export const visitTypeActions = defineActions({
  'add-visit-type': {
    subject: 'visitTypes',
    label: ({ name }) => `Add the visit type ${name}`,
    undo: {},
  },
  'edit-visit-type': {
    subject: 'visitTypes',
    label: ({ name }) => `Change the visit type ${name}`,
    undo: {},
  },
});
