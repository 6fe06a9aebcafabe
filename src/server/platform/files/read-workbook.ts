import { unzipSync } from 'fflate';
import readXlsx from 'read-excel-file/universal';
import { LIMITS } from '../../../contract/limits.js';
import { fieldProblem, Problem } from '../problems/problem.js';
import { type TableRow, tooManyRows } from './read-table.js';

/** The reader makes room for every cell up to the last, however few are filled. */
const MOST_CELLS = 20_000_000;

/** The rows of each sheet. Dates come as `1980-02-01`. */
export async function readWorkbook(bytes: Buffer): Promise<TableRow[][]> {
  try {
    assertModest(bytes);
    const sheets = await readXlsx(new Uint8Array(bytes).buffer);
    const toCell = (value: unknown): string | number => {
      if (value instanceof Date) return value.toISOString().slice(0, 10);
      return typeof value === 'number' || typeof value === 'string'
        ? value
        : typeof value === 'boolean'
          ? String(value)
          : '';
    };
    return sheets.map(({ data }) =>
      data.map((cells, index) => ({ number: index + 1, cells: cells.map(toCell) })),
    );
  } catch (error) {
    throw error instanceof Problem
      ? error
      : fieldProblem(
          'file',
          'This is not an XLSX workbook, or it is damaged. Save it again as XLSX or CSV.',
        );
  }
}

function assertModest(bytes: Buffer): void {
  let unpacked = 0;
  const sheets = unzipSync(bytes, {
    filter({ name, originalSize }) {
      unpacked += originalSize;
      if (unpacked > LIMITS.unpackedBytes)
        throw fieldProblem(
          'file',
          `The workbook is more than ${LIMITS.unpackedBytes / 1e6} MB unpacked. Split it, or save it as CSV.`,
          'over-limit',
        );
      return /worksheets\/[^/]+\.xml$/.test(name);
    },
  });
  for (const sheet of Object.values(sheets)) {
    let [rows, columns] = [0, 0];
    const xml = Buffer.from(sheet.buffer, sheet.byteOffset, sheet.length).toString('latin1');
    for (const [, letters = '', row = ''] of xml.matchAll(
      /<(?:\w+:)?(?:c r|dimension ref)="(?:\w+:)?([A-Z]+)(\d+)"/g,
    )) {
      rows = Math.max(rows, Number(row));
      columns = Math.max(
        columns,
        Array.from(letters).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
      );
    }
    if (rows > 2 * LIMITS.importRows) throw tooManyRows();
    if (rows * columns > MOST_CELLS)
      throw fieldProblem(
        'file',
        'A sheet has too many cells. Delete the columns that are not needed.',
        'over-limit',
      );
  }
}
