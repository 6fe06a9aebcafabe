import { Readable } from 'node:stream';
import { stringify } from 'csv-stringify/sync';

export type CsvRow = (string | number | null | undefined)[];

/** What Excel would run as a formula, or turn into a number and so spoil. */
const RISKY = String.raw`'*(?:[=+\-@\t\r]|0\d+$|\d{12,}$)`;
const NEEDS_GUARD = new RegExp(`^${RISKY}`);
const HAS_GUARD = new RegExp(`^'(?=${RISKY})`);

/** Takes off the apostrophe that an export puts before risky text. */
export function unguarded(text: string): string {
  return text.replace(HAS_GUARD, '');
}

export function csvLines(rows: CsvRow[], delimiter = ','): string {
  return stringify(rows, {
    delimiter,
    record_delimiter: 'windows',
    quoted_match: /[\r\n]/,
    cast: {
      string: (text) => (NEEDS_GUARD.test(text) ? `'${text}` : text),
      // Where Excel expects semicolons, it expects a decimal comma too.
      number: (number) => String(number).replace('.', delimiter === ';' ? ',' : '.'),
    },
  });
}

/** Without the byte order mark, Excel would not read the file as UTF-8. */
export function csvHead(header: CsvRow, delimiter = ','): string {
  return `\ufeff${csvLines([header], delimiter)}`;
}

/** Reads a page only when the one before it has been taken. */
export function csvStream(
  header: CsvRow,
  pages: AsyncIterable<CsvRow[]> | Iterable<CsvRow[]>,
  delimiter: string,
): Readable {
  async function* lines(): AsyncGenerator<string> {
    yield csvHead(header, delimiter);
    for await (const rows of pages) yield csvLines(rows, delimiter);
  }
  return Readable.from(lines(), { objectMode: false });
}
