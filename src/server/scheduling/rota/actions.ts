import { defineActions } from '../../journal/define-actions.js';
import { checkMoves } from '../booking/redo-checks.js';

export const rotaActions = defineActions({
  'edit-resource': { subject: 'resources', label: ({ name }) => `Change ${name}`, undo: {} },
  'archive-resource': {
    subject: 'resources',
    label: ({ name }) => `Archive ${name}`,
    undo: { checkRedo: checkMoves },
  },
  'restore-resource': { subject: 'resources', label: ({ name }) => `Restore ${name}`, undo: {} },
});
