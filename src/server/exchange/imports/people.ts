/** Turns a table into the details of people, or the reasons why a row holds none. */
import { setImmediate } from 'node:timers/promises';
import type { z } from 'zod';
import type { ImportField, TableKind } from '../../../contract/imports.js';
import type { ImportOptions, ImportPreview } from '../../../contract/schemas/imports.js';
import { batchesOf } from '../../platform/database/batches.js';
import { readTable, type Table, type TableRow } from '../../platform/files/read-table.js';
import { fieldProblem, Problem } from '../../platform/problems/problem.js';
import { countKnownHeaders, guessColumns } from './columns.js';
import { type DateOrder, orderOf } from './dates.js';

export interface Sheet extends Table, Pick<ImportPreview, 'question' | 'dateOrder'> {
  fields: (ImportField | null)[];
}

export interface Refusal {
  row: number;
  message: string;
}

/** A row, by field. */
export interface Cells {
  /** The first that is filled, of the columns that are read as this field. */
  text(field: ImportField): string;
  all(field: ImportField): (string | number)[];
  name(): string;
  dateOrder: DateOrder;
  row: number;
}

const NAME_PARTS: ImportField[] = ['firstName', 'middleName', 'lastName', 'suffix'];

const FOOTER =
  /^(total|sum|summe|gesamt):?$|^(total|summe|gesamt|page|seite|página|printed|gedruckt|impreso)\b.*\d/i;

export async function readSheet(
  kind: TableKind,
  bytes: Buffer,
  options: ImportOptions,
): Promise<Sheet> {
  const table = await readTable(bytes, countKnownHeaders, options.encoding);
  const { columns } = options;
  const fields = columns
    ? table.header.map((_, index) => (columns[index] === '' ? null : (columns[index] ?? null)))
    : guessColumns(kind, table.header);
  const births = fields.flatMap((field, index) =>
    field === 'birthDate' ? table.rows.map(({ cells }) => String(cells[index] ?? '')) : [],
  );
  const deaths = fields.flatMap((field, index) =>
    field === 'deathDate' ? table.rows.map(({ cells }) => String(cells[index] ?? '')) : [],
  );
  const order = options.dateOrder ?? orderOf([...births, ...deaths]);

  let question: Sheet['question'] = null;
  if (!fields.some((field) => field === 'name' || (field && NAME_PARTS.includes(field)))) {
    question = {
      about: 'columns',
      message: `No column is known to hold the name. The header is: ${table.header.slice(0, 10).join(', ').slice(0, 200)}. Choose the columns.`,
    };
  } else if (
    !columns &&
    !fields.includes('name') &&
    fields.includes('firstName') !== fields.includes('lastName')
  ) {
    question = {
      about: 'columns',
      message:
        'Only a first name or only a last name was found. Choose the column of the other, or read this one as the full name.',
    };
  } else if (order === 'unclear') {
    const index = births.findIndex((text) => orderOf([text]) !== 'either');
    const example =
      index < 0
        ? ''
        : `, as in “${births[index] ?? ''}” in row ${table.rows[index % table.rows.length]?.number ?? 0}`;
    question = {
      about: 'dateOrder',
      message: `The file does not show whether the day or the month comes first${example}. Choose the date order.`,
    };
  }
  return {
    ...table,
    fields,
    question,
    dateOrder: order === 'dmy' || order === 'mdy' ? order : null,
  };
}

/** Reads every row with `read`, which refuses one by throwing a `Problem`. */
export async function readPeople<T>(
  sheet: Sheet,
  read: (cells: Cells) => T,
): Promise<{ people: T[]; refusals: Refusal[] }> {
  if (sheet.question) throw fieldProblem(sheet.question.about, sheet.question.message);
  const people: T[] = [];
  const refusals: Refusal[] = [];
  for (const batch of batchesOf(sheet.rows)) {
    for (const row of batch) {
      try {
        people.push(read(cellsOf(sheet, row)));
      } catch (error) {
        if (!(error instanceof Problem)) throw error;
        refusals.push({ row: row.number, message: error.message });
      }
    }
    await setImmediate();
  }
  return { people, refusals };
}

export function refuse(message: string): never {
  throw new Problem('invalid-input', message);
}

/** The same checks as a form's, with the field named as a person would. */
export function checked<T>(schema: z.ZodType<T>, value: unknown): T {
  const { data, error } = schema.safeParse(value);
  const [issue] = error?.issues ?? [];
  if (!issue) return data as T;
  const field = String(issue.path[0]).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return refuse(`The ${field} is not valid. ${issue.message}`);
}

function cellsOf({ fields, header, dateOrder }: Sheet, { cells, number }: TableRow): Cells {
  if (cells.length > header.length && cells.slice(header.length).some((cell) => cell !== '')) {
    refuse('It has more cells than the header. A cell with the separator in it needs quotes.');
  }
  const all = (field: ImportField): (string | number)[] =>
    fields.includes(field)
      ? cells.filter((cell, index) => fields[index] === field && cell !== '')
      : [];
  // Google puts several addresses or numbers in one cell.
  const text = (field: ImportField): string => String(all(field)[0] ?? '').split(' ::: ')[0] ?? '';
  // Beside "Surname", a column headed "Name" is read as the first name, but may hold the whole.
  const fullNameBesideSurname = (): string => {
    const isBare = header[fields.indexOf('firstName')]?.toLowerCase() === 'name';
    const [name, surname] = [text('firstName'), all('lastName').join(' ')];
    return isBare && (name.endsWith(` ${surname}`) || name.startsWith(`${surname},`)) ? name : '';
  };
  const name = (): string => {
    const whole = text('name') || fullNameBesideSurname() || NAME_PARTS.flatMap(all).join(' ');
    if (!/\p{Letter}/u.test(whole)) refuse('It has no name.');
    if (FOOTER.test(whole)) refuse('It is a total or a footer, and no person.');
    if (whole.includes('\ufffd'))
      refuse('The name has characters that could not be read. Choose another encoding.');
    const title = text('title');
    return (whole.startsWith(title) ? whole : `${title} ${whole}`).replace(/\s+/g, ' ').normalize();
  };
  return { all, text, name, row: number, dateOrder: dateOrder ?? 'dmy' };
}
