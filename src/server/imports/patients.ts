import { LANGUAGE_NAMES, LANGUAGES, pickLanguage } from '../../contract/languages.js';
import { type NewPatient, newPatient } from '../../contract/schemas/patients.js';
import type { LocalDate } from '../../contract/wall-clock.js';
import type { OpenScope } from '../context.js';
import { batchesOf } from '../database/batches.js';
import type { PatientRow } from '../database/tables.js';
import type { Write } from '../journal/write.js';
import { newPatientRow } from '../patients/edit.js';
import { internationalNumber, withLeadingZero } from '../patients/phones.js';
import { searchKeysOf } from '../patients/search-keys.js';
import { isNoDate, readDate } from './dates.js';
import type { Job, Progress, Tally } from './job.js';
import { type Cells, checked, readPeople, refuse, type Sheet } from './people.js';

const FILLABLE = ['email', 'phone', 'otherPhone', 'language'] as const;

export async function patientsJob(scope: OpenScope, sheet: Sheet): Promise<Job> {
  const today = scope.time.dateAt(scope.now);
  const { people, refusals } = await readPeople(sheet, (cells) => readPatient(scope, today, cells));
  return {
    refusals,
    samples: people
      .slice(0, 5)
      .map(({ name, birthDate, email, phone, otherPhone }) =>
        [name, birthDate, email, phone, otherPhone].map((text) => text ?? ''),
      ),
    run: (write, progress) => importPatients(write, people, progress),
  };
}

function readPatient({ clinic }: OpenScope, today: LocalDate, cells: Cells): NewPatient {
  const name = cells.name();
  if (!isNoDate(cells.text('deathDate'))) refuse('It has a date of death.');

  const born = cells.text('birthDate');
  const birthDate = isNoDate(born)
    ? null
    : (readDate(born, cells.dateOrder, today) ?? refuse('The date of birth is not a date.'));
  if (birthDate && (birthDate > today || birthDate < '1900'))
    refuse('The date of birth is in the future, or before 1900.');

  const phoneIn = (field: 'phone' | 'otherPhone'): string | null => {
    const [cell, text] = [cells.get(field), cells.text(field).replace(/^="(.*)"$/, '$1')];
    if (/^\d[.,]\d+e\+\d+$/i.test(text))
      refuse(
        'A spreadsheet has rounded the phone number. Format its column as text, and enter it again.',
      );
    return typeof cell === 'number' ? withLeadingZero(text, clinic.country) : text || null;
  };
  const [phone, spoken] = [phoneIn('phone'), cells.text('language')];
  const language =
    pickLanguage([spoken]) ??
    LANGUAGES.find((code) => LANGUAGE_NAMES[code].toLowerCase() === spoken.toLowerCase());
  const smsConsent = /^(yes|true|1|ja|s[ií])$/i.test(cells.text('smsConsent'));
  if (smsConsent && !internationalNumber(phone, clinic.country))
    refuse('It agrees to texts, but has no mobile number with a country code.');
  return checked(newPatient, {
    name,
    birthDate,
    phone,
    language,
    smsConsent,
    email: cells.text('email') || null,
    otherPhone: phoneIn('otherPhone'),
  });
}

/**
 * Records with one name are one person if they have the same date of birth. If neither has any, they
 * must share an email or a phone, or have neither. A doubtful row makes a second record, which can be
 * merged; joining two people would send one the other's messages.
 */
function keysOf({ searchName, birthDate, email, phone, otherPhone }: PatientRow): string[] {
  const contacts = [
    email,
    ...[phone, otherPhone].map((number) => number?.replace(/\D/g, '').slice(-8)),
  ].filter(Boolean);
  return (birthDate ? [birthDate] : contacts.length > 0 ? contacts : ['']).map(
    (part) => `${searchName}\n${part ?? ''}`,
  );
}

async function importPatients(
  write: Write,
  people: NewPatient[],
  progress: Progress | null,
): Promise<Tally> {
  const tally = { created: 0, updated: 0, skipped: 0, refusals: [] };
  const ours = new Set<string>();
  const fresh: PatientRow[] = [];

  for (const batch of batchesOf(people)) {
    const rows = batch.map((person) => newPatientRow(person, null));
    const namesakes = await write.db
      .selectFrom('patients')
      .selectAll()
      .where('archived', 'in', [0, 1])
      .where(
        'searchName',
        'in',
        rows.map(({ searchName }) => searchName),
      )
      .orderBy('archived', 'desc')
      .execute();
    const known = new Map(namesakes.flatMap((row) => keysOf(row).map((key) => [key, row])));

    for (const row of rows) {
      const keys = keysOf(row);
      const match = keys.map((key) => known.get(key)).find(Boolean);
      const isRepeat = keys.some((key) => ours.has(key)) || ours.has(match?.id ?? '');
      for (const key of match ? [...keys, match.id] : keys) ours.add(key);
      const gaps =
        match && !match.archived ? FILLABLE.filter((field) => row[field] && !match[field]) : [];
      if (isRepeat || (match && gaps.length === 0)) tally.skipped++;
      else if (!match) fresh.push(row);
      else {
        tally.updated++;
        const after = { ...match, ...Object.fromEntries(gaps.map((field) => [field, row[field]])) };
        if (progress) await write.update('patients', match, { ...after, ...searchKeysOf(after) });
      }
    }
  }
  // Only now, so that no search above has to pass the rows of this same import.
  for (const batch of batchesOf(fresh)) {
    if (progress) await write.insertRows('patients', batch);
    tally.created += batch.length;
    progress?.(tally.created / fresh.length);
  }
  return tally;
}
