import { addPeriod } from '../../../contract/periods.js';
import type { SeriesPattern, SeriesVisit } from '../../../contract/schemas/care.js';
import { dateOf, DAY, localTime } from '../../../contract/wall-clock.js';
import { findResource } from '../../directory/resources/queries.js';
import { Write } from '../../journal/write.js';
import { fieldProblem, Problem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { placeVisit } from '../../scheduling/appointments/place.js';
import { assertCanTake } from '../../scheduling/appointments/take-time.js';
import { assertMayBook, bookingOf, newAppointmentRow } from '../../scheduling/booking/book.js';
import { freePlaces, nearestTo, needOf, toPlace } from '../../scheduling/free-time/places.js';
import { isOnSlots, slotsUnder } from '../../scheduling/free-time/runs.js';

const ALTERNATIVES = 5;
const LAST_DATE = '2199-12-31';

/** Each visit at the first one's wall-clock time, tried against the rules that booking it would meet. */
export async function previewSeries(scope: Scope, pattern: SeriesPattern): Promise<SeriesVisit[]> {
  const { time } = scope;
  const trial = new Write(scope);
  const first = newAppointmentRow(await bookingOf(trial, pattern), scope.now);
  const resource = await findResource(scope.db, first.resourceId);
  const wall = localTime(time.format(first.start));
  if (addPeriod(dateOf(wall), pattern.every, pattern.count - 1) > LAST_DATE)
    throw fieldProblem('count', 'That series ends too far ahead.');
  const startOf = (index: number): number =>
    index === 0
      ? first.start
      : time.instantOf(addPeriod(dateOf(wall), pattern.every, index) + wall.slice(10));
  // An alternative is at most halfway to the next or previous visit, so any choice of alternatives stays in order.
  const reach = Math.min(7 * DAY, (startOf(1) - first.start - (first.end - first.start)) / 2);

  const visits: SeriesVisit[] = [];
  for (let index = 0; index < pattern.count; index++) {
    const start = startOf(index);
    const wanted = { ...first, start, end: start + first.end - first.start };
    const slots = await slotsUnder(scope.db, wanted);
    const row = await placeVisit(trial, wanted, slots, {
      siteId: pattern.siteId,
      otherResourceIds: '[]',
    });
    const clash = await assertMayBook(scope, resource, row)
      .then(() => placeVisit(trial, wanted, slots, { siteId: pattern.siteId }))
      .then((placed) => assertCanTake(trial, placed, slots))
      .then(() => null, reasonOf);
    const fits = await isOnSlots(scope, resource, row);
    const others =
      clash || !fits
        ? await freePlaces(
            scope,
            [resource],
            { start: start - reach, end: start + reach },
            await needOf(scope, wanted),
          )
        : [];
    const alternatives = nearestTo(start, others, ALTERNATIVES).map((place) =>
      toPlace(scope, place),
    );
    visits.push({ ...toPlace(scope, row), clash, isOnSlots: fits, alternatives });
  }
  return visits;
}

function reasonOf(error: unknown): string {
  if (error instanceof Problem && error.code !== 'invalid-input') return error.message;
  throw error;
}
