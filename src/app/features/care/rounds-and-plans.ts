/** How rounds of home visits and the steps of care plans are drawn on a calendar. */
import { groupBy } from '../../../contract/group-by';
import type { Appointment } from '../../../contract/schemas/appointments';
import { addMinutes, dateOf, type LocalTime, type Range } from '../../../contract/wall-clock';
import type { Box, BoxArrow } from '../../calendar/box';
import { type DiaryItem, isAppointment } from '../../data/diary';

/** A round is not stored: it is one calendar's home visits of one day, in order of time. */
export function roundsOf(appointments: Appointment[]): [Appointment, ...Appointment[]][] {
  const stops = appointments
    .filter(({ address }) => address)
    .toSorted((a, b) => a.start.localeCompare(b.start));
  return [...groupBy(stops, ({ resourceId, start }) => `${resourceId} ${dateOf(start)}`).values()];
}

export function travelOf({ start, end, travelMinutes }: Appointment): Range<LocalTime>[] {
  if (travelMinutes === 0) return [];
  return [
    { start: addMinutes(start, -travelMinutes), end: addMinutes(start, 0) },
    { start: addMinutes(end, 0), end: addMinutes(end, travelMinutes) },
  ];
}

export function isLastStep({ chain }: Appointment): boolean {
  return chain?.kind === 'plan' && chain.step === chain.steps;
}

/** Arrows between the steps of plans and the stops of rounds, and a handle on the last of each. */
export function withArrows(boxes: Box<DiaryItem>[]): {
  boxes: Box<DiaryItem>[];
  arrows: BoxArrow[];
} {
  // A visit has a box on its room's row too, which takes no arrow and no handle.
  const isOwnBox = ({ id, item }: Box<DiaryItem>): boolean => id === item.id;
  const appointments = boxes
    .filter(isOwnBox)
    .map(({ item }) => item)
    .filter(isAppointment);
  const rounds = roundsOf(appointments);
  const lastStops = new Set(rounds.map((stops) => stops.at(-1)?.id));
  const arrows: BoxArrow[] = [
    ...appointments.flatMap(({ id, chain }) =>
      chain?.kind === 'plan' && chain.afterId
        ? { fromId: chain.afterId, toId: id, color: chain.color }
        : [],
    ),
    ...rounds.flatMap((stops) =>
      stops.slice(1).map(({ id }, index) => ({
        fromId: stops[index]?.id ?? '',
        toId: id,
        label: $localize`Travel`,
      })),
    ),
  ];

  const handleOf = (item: DiaryItem): string | undefined => {
    if (!isAppointment(item)) return undefined;
    if (lastStops.has(item.id)) return $localize`Add a stop after ${item.patientName}:patient:`;
    return isLastStep(item) ? $localize`Add a step for ${item.patientName}:patient:` : undefined;
  };
  return {
    arrows,
    boxes: boxes.map((box) => {
      const handleLabel = isOwnBox(box) && handleOf(box.item);
      return handleLabel ? { ...box, handleLabel } : box;
    }),
  };
}
