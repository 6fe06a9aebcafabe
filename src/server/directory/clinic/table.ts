import { can } from '../../../contract/permissions.js';
import { asLanguage, IMPERSONAL, SHORT_WEEKDAYS } from '../../journal/columns.js';
import type { TableDefinition } from '../../journal/define-table.js';
import { settingsOf } from '../../platform/scope/clinic-settings.js';

export const clinicTable: TableDefinition<'clinic'> = {
  name: 'clinic',
  noun: 'A setting',
  columns: {
    settings: {
      ...IMPERSONAL,
      members: {
        read(json) {
          const settings = settingsOf({ settings: json });
          return { ...settings, reminderHours: settings.reminderHours.join(', ') };
        },
        displays: {
          language: { format: asLanguage },
          weekStart: { format: (day) => SHORT_WEEKDAYS[Number(day) - 1] ?? '' },
          maxPatientsPerAccount: { label: 'People in each account' },
          maxUpcoming: { label: 'Upcoming visits for each account' },
          requireTotp: { label: 'Two-step sign-in required' },
          smsFirstHour: { label: 'First hour for texts' },
          smsLastHour: { label: 'Last hour for texts' },
        },
      },
    },
  },
  reloads: () => 'clinic',
  mayChange: (actor) => can(actor, 'manage-clinic'),
};
