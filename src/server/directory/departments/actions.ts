import { defineActions } from '../../journal/define-actions.js';

export const departmentActions = defineActions({
  'add-department': {
    subject: 'departments',
    label: ({ name }) => `Add the department ${name}`,
    undo: {},
  },
  'edit-department': {
    subject: 'departments',
    label: ({ name }) => `Rename the department ${name}`,
    undo: {},
  },
  'delete-department': { subject: 'departments', label: () => 'Delete a department', undo: {} },
});
