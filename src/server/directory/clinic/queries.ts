import type { ClinicSettings } from '../../../contract/schemas/clinic.js';
import { DEFAULT_SETTINGS } from '../../../contract/settings.js';
import { precompiled } from '../../platform/database/precompiled.js';
import type { ClinicRow, Db } from '../../platform/database/tables.js';
import { oneLine } from '../../platform/outbox/mail.js';

const clinicRows = precompiled((db) => db.selectFrom('clinic').selectAll());

export async function findClinicRow(db: Db): Promise<ClinicRow> {
  const [row] = await clinicRows(db, {});
  if (!row) throw new Error('The clinic has no settings.');
  return row;
}

let lastRead = { text: '{}', settings: DEFAULT_SETTINGS };

/** Nearly every request reads the same text as the one before. */
export function settingsOf({
  settings: text,
}: Pick<ClinicRow, 'settings'>): Readonly<ClinicSettings> {
  if (text !== lastRead.text)
    lastRead = {
      text,
      settings: { ...DEFAULT_SETTINGS, ...(JSON.parse(text) as Partial<ClinicSettings>) },
    };
  return lastRead.settings;
}

export function placeOf(clinic: ClinicSettings, homeAddress: string): string {
  return (homeAddress || `${clinic.name}\n${clinic.address}`)
    .split('\n')
    .map(oneLine)
    .filter(Boolean)
    .join(', ');
}
