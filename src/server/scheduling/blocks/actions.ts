import { defineActions } from '../../journal/define-actions.js';
import type { LabelParts } from '../../journal/labels.js';
import { checkMoves } from '../booking/redo-checks.js';
import { forWhom } from '../slots/actions.js';

/** Labels leave out a block's title, which may be private. */
function blockIn(parts: LabelParts): string {
  return `${parts.entry.resourceId ? `a block${forWhom(parts)}` : 'a closure'}, ${parts.range}`;
}

export const blockActions = defineActions({
  'add-block': {
    subject: 'blocks',
    label: (parts) => `Add ${blockIn(parts)}`,
    undo: { checkRedo: checkMoves },
  },
  'edit-block': {
    subject: 'blocks',
    label: (parts) => `Change ${blockIn(parts)}`,
    undo: { checkRedo: checkMoves },
  },
  'delete-block': { subject: 'blocks', label: (parts) => `Remove ${blockIn(parts)}`, undo: {} },
});
