import { defineActions } from '../../journal/define-actions.js';
import { counted, type LabelParts } from '../../journal/labels.js';
import { checkMoves } from '../booking/redo-checks.js';
import { forWhom } from '../slots/actions.js';

/** Labels leave out a block's title, which may be private. */
function blockIn(parts: LabelParts): string {
  const { resourceId, rowCount } = parts.entry;
  const noun = resourceId ? 'block' : 'closure';
  return `${rowCount > 1 ? counted(rowCount, noun) : `a ${noun}`}${resourceId ? forWhom(parts) : ''}, ${parts.range}`;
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
