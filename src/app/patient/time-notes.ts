import type { DayAvailability } from '../../contract/schemas/availability';
import type { Slot } from '../../contract/schemas/slots';
import { dateOf } from '../../contract/wall-clock';
import { words } from '../language/words';

/** When the rest of a day's times open. Empty if none are kept back. */
export function moreTimesText({ date, opensAt }: DayAvailability): string {
  if (!opensAt) return '';
  return dateOf(opensAt) === date
    ? $localize`More times open at ${words().time(opensAt)}:time: on the day.`
    : $localize`More times open on ${words().moment(opensAt)}:time:.`;
}

/** Empty unless the time is that of one group. */
export function placesText([slot, other]: Slot[]): string {
  if (!slot || other || slot.places === 1) return '';
  return slot.placesLeft === 1
    ? $localize`1 place left`
    : $localize`${slot.placesLeft}:count: places left`;
}
