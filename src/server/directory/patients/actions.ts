import { defineActions } from '../../journal/define-actions.js';

export const patientActions = defineActions({
  // A doctor may add a patient, and so take that back, without managing the directory.
  'add-patient': {
    subject: 'patients',
    label: ({ name }) => `Add the patient ${name}`,
    undo: { ownRows: ['patients'] },
  },
  'edit-patient': {
    subject: 'patients',
    label: ({ name }) => `Change the record of ${name}`,
    undo: {},
  },
  'link-patient': {
    subject: 'patients',
    label: ({ name }) => `Change the online account of ${name}`,
    undo: {},
  },
  'choose-sms': { subject: 'patients', label: ({ name }) => `Choose about texts for ${name}` },
});
