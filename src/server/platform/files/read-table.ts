/** Reads the rows of a CSV file or a workbook. It knows nothing of what the columns mean. */
import { setImmediate } from 'node:timers/promises';
import { CsvError, parse as parseStream } from 'csv-parse';
import { parse } from 'csv-parse/sync';
import type { Encoding } from '../../../contract/imports.js';
import { LIMITS } from '../../../contract/limits.js';
import { fieldProblem, type Problem } from '../problems/problem.js';
import { decode } from './decode.js';
import { readWorkbook } from './read-workbook.js';
import { unguarded } from './write-csv.js';

export interface TableRow {
  /** As a spreadsheet shows it, counting titles and empty rows. */
  number: number;
  /** A number comes from a workbook only, and has lost any leading zero. */
  cells: (string | number)[];
}

export interface Table {
  header: string[];
  rows: TableRow[];
  encoding: Encoding | null;
}

/** How many of a row's cells are headers that the caller knows. */
export type HeaderScore = (cells: string[]) => number;

const DELIMITERS = [',', ';', '\t', '|'];
const ROWS_ABOVE_HEADER = 30;
const CHUNK = 200_000;
const LENIENT = { relax_column_count: true, record_delimiter: ['\r\n', '\n', '\r'] };

export function tooManyRows(): Problem {
  return fieldProblem(
    'file',
    `The file has more than ${LIMITS.importRows.toLocaleString('en')} rows. Split it.`,
    'over-limit',
  );
}

export async function readTable(
  bytes: Buffer,
  score: HeaderScore,
  chosen?: Encoding,
): Promise<Table> {
  const start = bytes.subarray(0, 4).toString('hex');
  if (start === 'd0cf11e0')
    throw fieldProblem(
      'file',
      'This is an old Excel file, or one with a password. Save it as XLSX or CSV.',
    );
  if (start === '25504446') throw fieldProblem('file', 'This is a PDF. Import a CSV or XLSX file.');
  if (start === '504b0304') {
    const tables = (await readWorkbook(bytes))
      .map((rows) => splitHeader(rows, score))
      .filter((table) => table !== undefined);
    const table = tables.find(({ header }) => score(header) > 0) ?? tables[0];
    return checked(table && { ...table, encoding: null });
  }

  const { text, encoding } = decode(bytes, chosen);
  const other = /^\s*(BEGIN:V|<[?!a-z]|[{[]\s*["{[])/i.exec(text)?.[1];
  if (other)
    throw fieldProblem(
      'file',
      `This is ${/^b/i.test(other) ? 'a calendar or contact card' : 'a web page or a data file'}, not a table. Import a CSV or XLSX file.`,
    );
  const [hint = '', given] = /^"?sep=(.)"?[^\r\n]*/i.exec(text) ?? [];
  const body = text.slice(hint.length);
  const table = splitHeader(await readCsv(body, given ?? delimiterOf(body, score)), score);
  return checked(table && { ...table, encoding });
}

function checked(table: Table | undefined): Table {
  if (!table) throw fieldProblem('file', 'The file is empty.');
  if (table.rows.length === 0)
    throw fieldProblem('file', 'The file has a header, and no rows under it.');
  if (table.rows.length > LIMITS.importRows) throw tooManyRows();
  return table;
}

/** The header is the row near the top that looks most like one, or failing that the first wide one. */
function splitHeader(all: TableRow[], score: HeaderScore): Omit<Table, 'encoding'> | undefined {
  const rows = all.filter(({ cells }) => cells.some((cell) => cell !== ''));
  const merit = rows
    .slice(0, ROWS_ABOVE_HEADER)
    .map(({ cells }) => score(cells.map(String)) * 2 + Number(cells.filter(Boolean).length > 1));
  const index = merit.indexOf(Math.max(...merit));
  const header = rows[index]?.cells.map(String);
  const isPerson =
    merit[index] === 1 && header?.some((cell) => /@|\d{1,4}[./-]\d\d?[./-]\d\d/.test(cell));
  if (header && isPerson)
    return { header: header.map((_, column) => `Column ${column + 1}`), rows: rows.slice(index) };
  // Files that were joined together repeat their header.
  const isHeader = ({ cells }: TableRow): boolean =>
    cells[0] === header?.[0] && cells.join() === header?.join();
  return header && { header, rows: rows.slice(index + 1).filter((row) => !isHeader(row)) };
}

function delimiterOf(text: string, score: HeaderScore): string {
  const lines = text.slice(0, 50_000).split(/[\r\n]+/, ROWS_ABOVE_HEADER);
  const merit = DELIMITERS.map((delimiter) => {
    const rows = lines.flatMap((line) =>
      parse(line, { delimiter, relax_quotes: true, skip_records_with_error: true }),
    );
    return Math.max(...rows.map(score)) * 1e6 + rows.flat().length;
  });
  return DELIMITERS[merit.indexOf(Math.max(...merit))] ?? ',';
}

async function readCsv(
  text: string,
  delimiter: string,
  allowsStrayQuotes = false,
): Promise<TableRow[]> {
  const rows: TableRow[] = [];
  const parser = parseStream({
    ...LENIENT,
    delimiter,
    relax_quotes: allowsStrayQuotes,
    ltrim: true,
    rtrim: !allowsStrayQuotes,
    on_record: (cells: string[]) =>
      void rows.push({
        number: rows.length + 1,
        cells: cells.map((cell) => unguarded(cell.trim())),
      }),
  });
  const ended = new Promise<Error | undefined>((resolve) =>
    parser.on('error', resolve).on('end', resolve).resume(),
  );
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length && !parser.errored; at += CHUNK) {
    parser.write(bytes.subarray(at, at + CHUNK));
    if (rows.length > 2 * LIMITS.importRows + ROWS_ABOVE_HEADER) throw tooManyRows();
    await setImmediate();
  }
  parser.end();
  const error = await ended;
  const swallower =
    allowsStrayQuotes &&
    rows.find(({ cells }) => cells.some((cell) => /^"[^]*[\r\n]/.test(String(cell))));
  if (!error && !swallower) return rows;
  // A quote inside a bare cell is harmless. One that opens a cell and never closes swallows rows.
  if (error instanceof CsvError && error.code === 'INVALID_OPENING_QUOTE')
    return readCsv(text, delimiter, true);
  throw fieldProblem(
    'file',
    `Row ${swallower ? swallower.number : rows.length + 1} has a quote (") that is not closed where its cell ends.`,
  );
}
