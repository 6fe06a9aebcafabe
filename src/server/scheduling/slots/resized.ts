import { isResize } from '../../../contract/resize.js';
import { type Change, changesTo } from '../../journal/changes.js';

/** For an action's `recordedAs`: this name, if all that the write did to the table was to resize rows. */
export function ifOnlyResized(
  table: 'slots' | 'appointments',
  name: string,
): (changes: readonly Change[]) => string | undefined {
  return (changes) =>
    changesTo(table, changes).every(
      ({ before, after }) => before && after && isResize(before, after),
    )
      ? name
      : undefined;
}
