import { isDeepStrictEqual } from 'node:util';
import { isSupportedCountry } from 'libphonenumber-js';
import type { ClinicChanges } from '../../../contract/schemas/clinic.js';
import { updateRecord } from '../../journal/records.js';
import type { Write } from '../../journal/write.js';
import { assertVersion, fieldProblem, Problem } from '../../platform/problems/problem.js';
import { findClinicRow, settingsOf } from '../../platform/scope/clinic-settings.js';
import type { Actor } from '../../platform/scope/context.js';
import { clinicTable } from './table.js';

export async function editClinic(
  write: Write<Actor | null>,
  { version, ...changes }: ClinicChanges,
): Promise<void> {
  const row = await findClinicRow(write.db);
  assertVersion(row, version);
  const settings = { ...settingsOf(row), ...changes };
  const { requireTotp, staffIdleMinutes } = settingsOf(row);
  if (
    write.actor?.key &&
    (settings.requireTotp !== requireTotp || settings.staffIdleMinutes !== staffIdleMinutes)
  ) {
    throw new Problem('forbidden', 'An API key cannot change how staff sign in.');
  }
  if (write.actor?.key && settings.accessLogMonths !== settingsOf(row).accessLogMonths)
    throw new Problem(
      'forbidden',
      'An API key cannot change how long its own reads stay in the log.',
    );
  if (settings.lastHour <= settings.firstHour) {
    throw fieldProblem('lastHour', 'The last hour shown must come after the first.');
  }
  if (changes.country && !isSupportedCountry(changes.country))
    throw fieldProblem('country', 'That is not the code of a country. Try one like GB or DE.');
  if (isDeepStrictEqual(settings, settingsOf(row))) return;
  await updateRecord(write, clinicTable, row, { settings: JSON.stringify(settings) });
}
