import { defineActions } from '../../journal/define-actions.js';

export const siteActions = defineActions({
  'add-site': { subject: 'sites', label: ({ name }) => `Add the site ${name}`, undo: {} },
  'edit-site': {
    subject: 'sites',
    label: ({ entry }) =>
      entry.subjectName ? `Change the site ${entry.subjectName}` : 'Change the first site',
    undo: {},
  },
});
