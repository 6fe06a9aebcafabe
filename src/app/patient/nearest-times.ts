import type { Slot } from '../../contract/schemas/slots';
import { addDays, dateOf } from '../../contract/wall-clock';
import type { AvailabilityApi, Wanted } from '../data/areas/availability-api';

const TIMES_OFFERED = 6;
const DAYS_BEFORE = 3;
const SLOTS_AFTER = 200;

/** The free slots at the few times closest to one that was lost, by start. */
export async function nearestTimes(
  availability: AvailabilityApi,
  wanted: Wanted,
  lost: Slot,
): Promise<Slot[]> {
  const around = await Promise.all([
    availability.slots({
      ...wanted,
      from: addDays(dateOf(lost.start), -DAYS_BEFORE),
      to: lost.start,
    }),
    availability.next({ ...wanted, from: lost.start }, SLOTS_AFTER),
  ]);
  const slots = around.flat();
  const distance = (start: string): number => Math.abs(Date.parse(start) - Date.parse(lost.start));
  const nearest = [...new Set(slots.map(({ start }) => start))]
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, TIMES_OFFERED);
  return slots.filter(({ start }) => nearest.includes(start));
}
