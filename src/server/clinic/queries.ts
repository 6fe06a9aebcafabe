import type { ClinicSettings } from '../../contract/schemas/clinic.js';
import { DEFAULT_SETTINGS } from '../../contract/settings.js';
import type { ClinicRow, Db } from '../database/tables.js';
import { oneLine } from '../outbox/mail.js';

export function findClinicRow(db: Db): Promise<ClinicRow> {
  return db.selectFrom('clinic').selectAll().executeTakeFirstOrThrow();
}

export function settingsOf(row: ClinicRow): ClinicSettings {
  return { ...DEFAULT_SETTINGS, ...(JSON.parse(row.settings) as Partial<ClinicSettings>) };
}

export function placeOf(clinic: ClinicSettings, homeAddress: string): string {
  return (homeAddress || `${clinic.name}\n${clinic.address}`)
    .split('\n')
    .map(oneLine)
    .filter(Boolean)
    .join(', ');
}
