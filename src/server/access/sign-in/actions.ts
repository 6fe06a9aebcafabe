import { defineActions } from '../../journal/define-actions.js';

export const signInActions = defineActions({
  'turn-on-totp': { subject: null, label: () => 'Turn on two-step sign-in', isAlwaysLogged: true },
  'turn-off-totp': {
    subject: null,
    label: () => 'Turn off two-step sign-in',
    isAlwaysLogged: true,
  },
  'reset-totp': {
    subject: 'staff',
    label: ({ name }) => `Turn off two-step sign-in for ${name}`,
    isAlwaysLogged: true,
  },
});
