/** Tells whether an imported row is someone who has a record already. */
import type { PatientRow } from '../../directory/patients/table.js';

/**
 * Records with one name are one person if they have the same number or date of birth. If neither has a
 * date, they must share an email or a phone, or have neither. A doubtful row makes a second record, which
 * can be merged; joining two people would send one the other's messages.
 */
function keysOf(row: PatientRow): string[] {
  const { searchName, searchNumber, birthDate, email, phone, otherPhone } = row;
  const contacts = [
    email,
    ...[phone, otherPhone].map((number) => number?.replace(/\D/g, '').slice(-8)),
  ].filter(Boolean);
  const parts = birthDate ? [birthDate] : contacts.length > 0 ? contacts : [''];
  return (searchNumber ? [`#${searchNumber}`, ...parts] : parts).map(
    (part) => `${searchName}\n${part ?? ''}`,
  );
}

/** People move, so two addresses only count where nothing but the name is known to be the same. */
function areTwoPeople(a: PatientRow, b: PatientRow, key: string): boolean {
  const differ = (field: 'searchNumber' | 'birthDate' | 'address'): boolean =>
    a[field] !== null && b[field] !== null && a[field] !== b[field];
  return differ('searchNumber') || differ('birthDate') || (key.endsWith('\n') && differ('address'));
}

export class KnownPatients {
  private readonly byKey = new Map<string, PatientRow[]>();

  /** Also files the record under the details of a row that was found to be theirs. The first added wins. */
  add(record: PatientRow, details: PatientRow = record): void {
    for (const key of keysOf(details)) {
      const records = this.byKey.get(key);
      if (!records) this.byKey.set(key, [record]);
      else if (!records.includes(record)) records.push(record);
    }
  }

  /** `latest` gives a record with whatever earlier rows have filled in. */
  find(row: PatientRow, latest = (record: PatientRow) => record): PatientRow | undefined {
    for (const key of keysOf(row)) {
      const found = this.byKey.get(key)?.find((record) => !areTwoPeople(latest(record), row, key));
      if (found) return found;
    }
    return undefined;
  }
}
