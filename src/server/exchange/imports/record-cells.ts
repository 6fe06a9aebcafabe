/** Reads a patient's number, address, surname and alert from a row. */
import type { ImportField } from '../../../contract/imports.js';
import type { NewPatient } from '../../../contract/schemas/patients.js';
import { type Cells, refuse } from './people.js';

/** What other systems write into a cell that has nothing to say. */
const NOTHING = /^([-–?.]+|#?n\/a|null|\\n|none|nil|unknown|keine?|unbekannt|ninguna?o?)$/i;
const NO_ALERT = /^(no?|false|0|nein)$/i;

/** Takes off the `="…"` with which a file keeps a spreadsheet from reading digits as a number. */
export function digitsAsTyped(cell: string | number, what: string): string {
  const text = String(cell).replace(/^="(.*)"$/, '$1');
  if (/^\d[.,]\d+e\+\d+$/i.test(text))
    refuse(`A spreadsheet has rounded the ${what}. Format its column as text, and enter it again.`);
  return text;
}

export function readRecordCells(
  cells: Cells,
): Pick<NewPatient, 'number' | 'address' | 'surname' | 'alert'> {
  const filled = (field: ImportField): string[] =>
    cells
      .all(field)
      .map(String)
      .filter((text) => !NOTHING.test(text));
  const [number = ''] = filled('number');
  const address = filled('address').map((part) =>
    digitsAsTyped(part.split(' ::: ')[0] ?? '', 'address'),
  );
  return {
    number: digitsAsTyped(number, 'patient number').replace(/\s+/g, ' '),
    address: address.join(', ').normalize(),
    surname: (filled('surname')[0] ?? cells.all('lastName').join(' '))
      .replace(/\s+/g, ' ')
      .normalize(),
    alert: filled('alert')
      .filter((text) => !NO_ALERT.test(text))
      .join('\n')
      .normalize(),
  };
}
