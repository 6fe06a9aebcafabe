import { minutesBetween } from '../../contract/wall-clock';
import type { Box } from './box';

type Placed = Pick<Box, 'id' | 'rowId' | 'start'>;

/** Where a key leads from a box, on a calendar of columns. Sideways it passes over empty columns. */
export function neighbourOf<B extends Placed>(
  from: B,
  key: string,
  boxes: B[],
  columnIds: string[],
): B | undefined {
  const inColumn = (id: string | undefined): B[] =>
    boxes.filter(({ rowId }) => rowId === id).sort((a, b) => minutesBetween(b.start, a.start));
  const own = inColumn(from.rowId);
  const row = own.findIndex(({ id }) => id === from.id);
  const column = columnIds.indexOf(from.rowId ?? '');
  const distance = ({ start }: B): number => Math.abs(minutesBetween(from.start, start));
  const nearestIn = (ids: string[]): B | undefined =>
    ids
      .map(inColumn)
      .find((some) => some.length > 0)
      ?.sort((a, b) => distance(a) - distance(b))[0];

  switch (key) {
    case 'ArrowUp':
      return own[row - 1] ?? from;
    case 'ArrowDown':
      return own[row + 1] ?? from;
    case 'Home':
      return own[0];
    case 'End':
      return own.at(-1);
    case 'ArrowLeft':
      return nearestIn(columnIds.slice(0, column).reverse()) ?? from;
    case 'ArrowRight':
      return nearestIn(columnIds.slice(column + 1)) ?? from;
    default:
      return undefined;
  }
}
