import { defineActions } from '../../journal/define-actions.js';
import { visitsIn } from '../../scheduling/booking/labels.js';

export const expiryActions = defineActions({
  expire: {
    subject: 'appointments',
    label: (parts) => `Let the request expire for ${visitsIn(parts)}`,
  },
});
