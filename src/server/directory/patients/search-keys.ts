/** How a patient is filed, and how typed text is matched against that. */
import type { ClinicSettings } from '../../../contract/schemas/clinic.js';
import { searchForm } from '../../../contract/search.js';
import { isLocalDate } from '../../../contract/wall-clock.js';
import type { PatientRow } from './table.js';

type Searched = 'email' | 'phone' | 'otherPhone' | 'birthDate' | 'number' | 'address' | 'surname';
type Details = Pick<PatientRow, 'name'> & Partial<Pick<PatientRow, Searched>>;
type Keys = Pick<PatientRow, 'initial' | 'sortName' | 'searchName' | 'searchNumber' | 'searchText'>;

/** A full phone number is matched by its last digits, which are the same with or without a country code. */
const LOCAL_DIGITS = 8;

function digitsOf(text: string): string {
  return text.replace(/\D/g, '');
}

/** People type O'Neil and Anne-Marie in more ways than one. */
export function nameForm(text: string): string {
  return searchForm(text)
    .replaceAll("'", '')
    .replace(/[\s-]+/g, ' ')
    .trim();
}

function initialOf(searchName: string): string {
  const [first = ''] = searchName;
  if (!/\p{Letter}/u.test(first)) return '#';
  // Chinese names share one initial: they have no alphabet to sort by, and thousands of first characters.
  return /\p{Script=Han}/u.test(first) ? '漢' : first.toUpperCase();
}

/** "AB 12-34" and "ab1234" are one number. */
export function numberForm(text: string): string {
  return searchForm(text).replace(/[^\p{Letter}\p{Number}]/gu, '');
}

/** No surname is guessed from a name: which word it is depends on where the name comes from. */
export function searchKeysOf(details: Details): Keys {
  const { name, email, phone, otherPhone, birthDate, number, address, surname } = details;
  const searchName = nameForm(name);
  const filedAs = surname ? nameForm(surname) : '';
  // Two spaces put every Smith before the first Smith Jones.
  const sortName = filedAs ? `${filedAs}  ${searchName}` : searchName;
  const searchNumber = (number && numberForm(number)) || null;
  const parts = [
    searchName,
    !searchName.includes(filedAs) && filedAs,
    email,
    birthDate,
    digitsOf(phone ?? ''),
    digitsOf(otherPhone ?? ''),
    searchNumber,
    address && nameForm(address),
  ];
  return {
    initial: initialOf(sortName),
    sortName,
    searchName,
    searchNumber,
    searchText: parts.filter(Boolean).join(' '),
  };
}

/** A date in the clinic's order, or with the year first. */
function dateIn(word: string, order: ClinicSettings['dateOrder']): string | undefined {
  const [, a = '', b = '', c = ''] = /^(\d{1,4})[./-](\d\d?)[./-](\d{1,4})$/.exec(word) ?? [];
  const [year, month, day] = a.length === 4 ? [a, b, c] : order === 'mdy' ? [c, a, b] : [c, b, a];
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isLocalDate(date) ? date : undefined;
}

/** The pieces that must all occur in a patient's `searchText`. */
export function searchTerms(typed: string, order: ClinicSettings['dateOrder']): string[] {
  const text = searchForm(typed).trim();
  const words = text.split(/[\s,]+/).filter(Boolean);
  const hasDate = words.some((word) => dateIn(word, order));
  const isPhone = !hasDate && /^\+?[\d\s()/-]+$/.test(text) && !/^(19|20)\d\d-\d\d?$/.test(text);
  // The leading zero is dropped, since a number stored with its country code has none.
  if (isPhone && digitsOf(text))
    return [
      digitsOf(text)
        .replace(/^0(?=.)/, '')
        .slice(-LOCAL_DIGITS),
    ];
  const terms = words.flatMap(
    (word) =>
      dateIn(word, order) ??
      (/^(19|20)\d\d-[\d-]*$|@/.test(word) ? word : nameForm(word).split(' ')),
  );
  return [...new Set(terms)];
}

/** False for a date, a number, a postcode or an email address. */
export function isNameTerm(term: string): boolean {
  return /\p{Letter}/u.test(term) && !/[\d@]/.test(term);
}
