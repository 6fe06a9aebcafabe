import { isDeepStrictEqual } from 'node:util';
import { can } from '../../contract/permissions.js';
import type { Account } from '../../contract/schemas/accounts.js';
import type { ClinicChanges } from '../../contract/schemas/clinic.js';
import { type RecordRules, updateRecord } from '../journal/records.js';
import type { Write } from '../journal/write.js';
import { assertVersion, fieldProblem } from '../problem.js';
import { findClinicRow, settingsOf } from './queries.js';

export const clinicRules: RecordRules<'clinic'> = {
  table: 'clinic',
  mayChange: (actor) => can(actor, 'manage-clinic'),
};

export async function editClinic(
  write: Write<Account | null>,
  { version, ...changes }: ClinicChanges,
): Promise<void> {
  const row = await findClinicRow(write.db);
  assertVersion(row, version);
  const settings = { ...settingsOf(row), ...changes };
  if (settings.lastHour <= settings.firstHour) {
    throw fieldProblem('lastHour', 'The last hour shown must come after the first.');
  }
  if (isDeepStrictEqual(settings, settingsOf(row))) return;
  await updateRecord(write, clinicRules, row, { settings: JSON.stringify(settings) });
}
