import type { Resource } from '../../../contract/schemas/resources';
import { dateOf, daysFrom, type Range } from '../../../contract/wall-clock';
import { wallRange } from '../../calendar/daypilot-data';
import { words } from '../../language/words';
import { joined, shiftsDuring } from '../slots/working-time';

/**
 * Says how a visit falls outside a calendar's working time, or nothing if it does not. `alsoWorked`
 * is time that counts besides the shifts, such as extra slots.
 */
export function offHoursWarning(
  resource: Resource,
  visit: Range<string> & { squeezeIn?: boolean },
  alsoWorked: Range<string>[],
): string {
  const { name, kind, shifts: rota = [] } = resource;
  const isAlwaysOpen = kind === 'facility' && rota.length === 0;
  if (isAlwaysOpen) return '';

  const { start, end } = wallRange(visit);
  const worked = [
    ...shiftsDuring(resource, daysFrom(dateOf(start), 2)),
    ...alsoWorked.map(wallRange),
  ];
  const startsInside = worked.some((span) => span.start <= start && start < span.end);
  const endsInside = worked.some((span) => span.start < end && end <= span.end);
  // A squeeze-in at the end of a shift is meant to run over.
  if (startsInside && (endsInside || visit.squeezeIn)) return '';

  const [day, times] = [words().day(start), words().times(visit)];
  const hours = shiftsDuring(resource, daysFrom(dateOf(start), 1));
  if (hours.length === 0 && !startsInside)
    return $localize`${name}:name: is not working on ${day}:day:, ${times}:times:.`;
  const fact = startsInside
    ? $localize`${day}:day:, ${times}:times: runs past the hours of ${name}:name:.`
    : $localize`${day}:day:, ${times}:times: is outside the hours of ${name}:name:.`;
  const list = joined(hours).map((span) => words().times(span));
  return list.length > 0 ? $localize`${fact}:fact: They work ${list.join(', ')}:hours:.` : fact;
}
