import { defineActions } from '../../journal/define-actions.js';
import { revertMerge } from './merge.js';

export const mergeActions = defineActions({
  'merge-patients': {
    subject: 'patients',
    label: ({ name }) => `Merge the records of ${name}`,
    audits: 'subject',
    undo: { revert: revertMerge },
  },
});
