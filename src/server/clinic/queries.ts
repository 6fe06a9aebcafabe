import type { ClinicSettings } from '../../contract/schemas/clinic.js';
import { DEFAULT_SETTINGS } from '../../contract/settings.js';
import type { ClinicRow, Db } from '../database/tables.js';

export function findClinicRow(db: Db): Promise<ClinicRow> {
  return db.selectFrom('clinic').selectAll().executeTakeFirstOrThrow();
}

export function settingsOf(row: ClinicRow): ClinicSettings {
  return { ...DEFAULT_SETTINGS, ...(JSON.parse(row.settings) as Partial<ClinicSettings>) };
}
