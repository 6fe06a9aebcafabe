import { defineActions } from '../../journal/define-actions.js';

export const exportActions = defineActions({
  'export-patients': { subject: null, label: () => 'Export the patients', isAlwaysLogged: true },
  'export-appointments': {
    subject: null,
    label: () => 'Export appointments',
    isAlwaysLogged: true,
  },
  'export-report': { subject: null, label: () => 'Export the report', isAlwaysLogged: true },
  'export-patient': {
    subject: 'patients',
    label: ({ name }) => `Export the data of ${name}`,
    isAlwaysLogged: true,
  },
});
