import { defineActions } from '../../journal/define-actions.js';
import { visitsIn } from '../../scheduling/booking/labels.js';
import { checkMoves } from '../../scheduling/booking/redo-checks.js';

export const rebookingActions = defineActions({
  rebook: {
    subject: 'appointments',
    label: (parts) => `Rebook ${visitsIn(parts)}`,
    undo: { checkRedo: checkMoves },
  },
});
