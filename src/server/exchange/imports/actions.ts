import { defineActions } from '../../journal/define-actions.js';
import { counted } from '../../journal/labels.js';
import { revertPatientImport } from './revert.js';

export const importActions = defineActions({
  'import-patients': {
    subject: 'patients',
    onlyAdds: true,
    label: ({ entry }) => `Import ${counted(entry.rowCount, 'patient')}`,
    undo: { permission: 'manage-clinic', revert: revertPatientImport },
  },
  'import-doctors': {
    subject: 'resources',
    label: ({ scope, entry }) =>
      `Import ${entry.rowCount} ${scope.words[entry.rowCount === 1 ? 'doctor' : 'doctors']}`,
    invitesStaff: true,
    undo: {},
  },
  'import-closures': {
    subject: 'blocks',
    label: ({ entry, range }) => `Import ${counted(entry.rowCount, 'block')}, ${range}`,
    undo: { permission: 'manage-clinic' },
  },
});
