/** Reads dates of birth as people and spreadsheets write them. */
import { searchForm } from '../../../contract/search.js';
import { addDays, isLocalDate, type LocalDate } from '../../../contract/wall-clock.js';

export type DateOrder = 'dmy' | 'mdy';

/** How each month begins in English, Spanish and German. */
const MONTHS = [
  /^(jan|ene)/,
  /^feb/,
  /^(mar|maer|mrz)/,
  /^(apr|abr)/,
  /^ma[yi]/,
  /^jun/,
  /^jul/,
  /^(aug|ago)/,
  /^se[pt]/,
  /^o[ck]t/,
  /^nov/,
  /^(de[cz]|dic)/,
];
const TIME_OF_DAY = /[T, ]+\d\d?:\d\d.*$/i;
const DAY_AND_MONTH = /^(\d\d?)[./ -] ?(\d\d?)[./ -] ?(\d{4}|\d\d)$/;
/** Excel counts days from here, having taken 1900 for a leap year. */
const EXCEL_EPOCH = '1899-12-30';

/** Outlook writes 0/0/00 for none, and Google a birthday without its year as --05-03. */
export function isNoDate(text: string): boolean {
  return /^([0./ -]*|--\d\d-?\d\d|n\/?a|null|none|unknown)$/i.test(text);
}

/**
 * The order that the dates prove. `either` means that it makes no difference to any of them, and
 * `unclear` that it does and nothing proves it, or that both are proved.
 */
export function orderOf(texts: Iterable<string>): DateOrder | 'either' | 'unclear' {
  const proved = new Set<DateOrder>();
  let matters = false;
  for (const text of texts) {
    const [, first, second] = (DAY_AND_MONTH.exec(text.replace(TIME_OF_DAY, '')) ?? []).map(Number);
    if (
      !first ||
      !second ||
      first === second ||
      Math.max(first, second) > 31 ||
      Math.min(first, second) > 12
    )
      continue;
    if (Math.max(first, second) > 12) proved.add(first > 12 ? 'dmy' : 'mdy');
    else matters = true;
  }
  const [only, other] = proved;
  if (only && !other) return only;
  return matters || other ? 'unclear' : 'either';
}

/** Null if it is no date. A year of two digits is the latest such year that is not ahead. */
export function readDate(
  cell: string | number,
  order: DateOrder,
  today: LocalDate,
): LocalDate | null {
  const text = String(cell).replace(TIME_OF_DAY, '').trim();
  // A bare number that could be a year is more likely one than a day of 1905.
  const isSerial = /^\d{3,5}([.,]\d+)?$/.test(text) && !/^(19|20)\d\d$/.test(text);
  if (isSerial) return addDays(EXCEL_EPOCH, parseInt(text));

  const [year = '', month = '', day = ''] = partsOf(text, order) ?? [];
  const dateIn = (fullYear: string): string =>
    `${fullYear}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  const date =
    year.length === 2
      ? dateIn(dateIn(`20${year}`) > today ? `19${year}` : `20${year}`)
      : dateIn(year);
  return isLocalDate(date) ? date : null;
}

function partsOf(text: string, order: DateOrder): (string | undefined)[] | undefined {
  const yearFirst =
    /^(\d{4})[./-](\d\d?)[./-](\d\d?)$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return yearFirst.slice(1);
  const [, first, second, year] = DAY_AND_MONTH.exec(text) ?? [];
  if (year) return order === 'dmy' ? [year, second, first] : [year, first, second];

  // "martes" begins like March, so the last word that names a month counts.
  const words = searchForm(text).match(/[a-z]{3,}/g) ?? [];
  const month = words
    .map((word) => MONTHS.findIndex((start) => start.test(word)) + 1)
    .findLast(Boolean);
  const [one, other, extra] = text.match(/\d+/g) ?? [];
  if (!month || !other || extra) return undefined;
  return one?.length === 4 ? [one, String(month), other] : [other, String(month), one];
}
