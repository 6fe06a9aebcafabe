import { LANGUAGE_NAMES, LANGUAGES, pickLanguage } from '../../../contract/languages.js';
import { newPatient, type NewPatient } from '../../../contract/schemas/patients.js';
import type { LocalDate } from '../../../contract/wall-clock.js';
import { newPatientRow } from '../../directory/patients/edit.js';
import { internationalNumber, withLeadingZero } from '../../directory/patients/phones.js';
import { searchKeysOf } from '../../directory/patients/search-keys.js';
import type { PatientRow } from '../../directory/patients/table.js';
import type { Write } from '../../journal/write.js';
import { batchesOf } from '../../platform/database/batches.js';
import type { OpenScope } from '../../platform/scope/context.js';
import { isNoDate, readDate } from './dates.js';
import type { Job, Progress, Tally } from './job.js';
import { KnownPatients } from './known-patients.js';
import { type Cells, checked, readPeople, type Refusal, refuse, type Sheet } from './people.js';
import { digitsAsTyped, readRecordCells } from './record-cells.js';

const FILLABLE = [
  'email',
  'phone',
  'otherPhone',
  'language',
  'birthDate',
  'number',
  'address',
  'surname',
  'alert',
] as const;

export async function patientsJob(scope: OpenScope, sheet: Sheet): Promise<Job> {
  const today = scope.time.dateAt(scope.now);
  const { people, refusals } = await readPeople(sheet, (cells) =>
    Object.assign(readPatient(scope, today, cells), { row: cells.row }),
  );
  return {
    refusals,
    samples: people
      .slice(0, 5)
      .map(({ name, birthDate, email, phone, otherPhone, number, address }) =>
        [name, birthDate, email, phone, otherPhone, number, address].map((text) => text ?? ''),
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

  const phoneIn = (cell: string | number = ''): string | null => {
    const text = digitsAsTyped(String(cell).split(' ::: ')[0] ?? '', 'phone number');
    return typeof cell === 'number' ? withLeadingZero(text, clinic.country) : text || null;
  };
  // If the row has no mobile, a second "other" number goes into the mobile's field so that it is not lost.
  const [other, third] = cells.all('otherPhone');
  const [phone, spoken] = [phoneIn(cells.all('phone')[0] ?? third), cells.text('language')];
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
    otherPhone: phoneIn(other),
    ...readRecordCells(cells),
  });
}

/** Returns null if the record has no gap that the row could fill. */
function filledIn(record: PatientRow, row: PatientRow): PatientRow | null {
  const gaps = FILLABLE.filter((field) => row[field] && !record[field]);
  if (gaps.length === 0) return null;
  const filled = { ...record, ...Object.fromEntries(gaps.map((field) => [field, row[field]])) };
  return { ...filled, ...searchKeysOf(filled) };
}

/** Stored patients with the rows' names. An active record wins over an archived one. */
async function namesakesOf({ db }: Write, rows: PatientRow[]): Promise<KnownPatients> {
  const namesakes = await db
    .selectFrom('patients')
    .selectAll()
    .where('archived', 'in', [0, 1])
    .where(
      'searchName',
      'in',
      rows.map(({ searchName }) => searchName),
    )
    .orderBy('archived')
    .execute();
  const known = new KnownPatients();
  for (const row of namesakes) known.add(row);
  return known;
}

async function importPatients(
  write: Write,
  people: (NewPatient & { row: number })[],
  progress: Progress | null,
): Promise<Tally> {
  const refusals: Refusal[] = [];
  const fresh: PatientRow[] = [];
  const inFile = new KnownPatients();
  const updates = new Map<string, { before: PatientRow; after: PatientRow }>();
  const latest = (record: PatientRow): PatientRow => updates.get(record.id)?.after ?? record;

  for (const batch of batchesOf(people)) {
    const rows = batch.map((person) => newPatientRow(person, null));
    const stored = await namesakesOf(write, rows);
    for (const [index, row] of rows.entries()) {
      const known = stored.find(row, latest);
      if (known?.archived && !known.mergedInto) {
        refusals.push({
          row: batch[index]?.row ?? 0,
          message: 'It matches an archived record. Restore that one.',
        });
      } else if (known) {
        const after = known.archived ? null : filledIn(latest(known), row);
        if (after) updates.set(known.id, { before: known, after });
      } else {
        const earlier = inFile.find(row);
        if (earlier) Object.assign(earlier, filledIn(earlier, row));
        else fresh.push(row);
        inFile.add(earlier ?? row, row);
      }
    }
  }

  // Written last, so that the searches above do not have to scan the rows of this same import.
  if (progress) {
    for (const { before, after } of updates.values()) await write.update('patients', before, after);
    let done = 0;
    for (const batch of batchesOf(fresh)) {
      await write.insertRows('patients', batch);
      progress((done += batch.length) / fresh.length);
    }
  }
  const [created, updated] = [fresh.length, updates.size];
  return {
    created,
    updated,
    refusals,
    skipped: people.length - created - updated - refusals.length,
  };
}
