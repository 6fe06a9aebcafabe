import { defineActions, type UndoRules } from '../../journal/define-actions.js';
import { checkMoves } from '../booking/redo-checks.js';
import { forWhom } from '../slots/actions.js';
import { ifOnlyResized } from '../slots/resized.js';
import { revertGroupChange } from './edit.js';

/** Reception may not edit slots, but a group's slot goes with the group. */
const UNDO: UndoRules = { ownRows: ['slots'], revert: revertGroupChange };

export const groupActions = defineActions({
  'move-group': {
    subject: 'slots',
    label: (parts) => `Move a group${forWhom(parts)}, ${parts.range}`,
    recordedAs: ifOnlyResized('appointments', 'resize-group'),
    undo: { ...UNDO, checkRedo: checkMoves },
  },
  'resize-group': {
    subject: 'slots',
    label: (parts) => `Change the length of a group${forWhom(parts)}, ${parts.when}`,
    undo: { ...UNDO, checkRedo: checkMoves },
  },
  'cancel-group': {
    subject: 'slots',
    label: (parts) => `Cancel a group${forWhom(parts)}, ${parts.when}`,
    undo: UNDO,
  },
});
