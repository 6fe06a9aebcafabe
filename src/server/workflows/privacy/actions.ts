import { defineActions } from '../../journal/define-actions.js';
import { emptyWriteAheadLog } from '../../platform/database/write-ahead-log.js';

export const privacyActions = defineActions({
  consent: { subject: null, label: () => 'Accept the consent text' },
  'ask-erasure': {
    subject: 'patients',
    label: ({ name }) => `Ask for the erasure of ${name}, or withdraw that`,
  },
  erase: { subject: 'patients', label: () => 'Erase a patient', afterCommit: emptyWriteAheadLog },
});
