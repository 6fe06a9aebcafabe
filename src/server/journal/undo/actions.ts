import { defineActions } from '../define-actions.js';

export const historyActions = defineActions({
  undo: { subject: null, label: () => 'Undo' },
  redo: { subject: null, label: () => 'Redo' },
  skip: { subject: null, label: () => 'Skip' },
});
