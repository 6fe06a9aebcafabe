/** Sorts the visits about now into those who wait, those who are being seen, and those yet to come. */
import type { Appointment } from '../../../contract/schemas/appointments';
import type { Block } from '../../../contract/schemas/blocks';
import { MINUTE } from '../../../contract/wall-clock';

/** A clinic that checks nobody in would otherwise list its whole day as late. */
export const LATE_FOR_MINUTES = 60;
export const DUE_IN_MINUTES = 20;
/** Less than this is within the usual give and take. */
const WORTH_TELLING_MINUTES = 5;

export interface Queued {
  visit: Appointment;
  /** How long they have waited, or how late they are. */
  note: string;
  warning?: string;
  /** The title of a block that keeps their clinician away now. */
  absence?: string;
}

export type Queue = Record<'waiting' | 'called' | 'late' | 'due', Queued[]>;

function minutesFrom(time: string, instant: number): number {
  return Math.floor((instant - Date.parse(time)) / MINUTE);
}

/** Nobody comes to the desk for a call or a home visit. */
export function comesToClinic({ mode, address }: Appointment): boolean {
  return mode === 'in-person' && !address;
}

export function waitOf({ status, arrivedAt, calledAt }: Appointment, now: number): string {
  if (status !== 'arrived' || !arrivedAt) return '';
  const minutes = Math.max(0, minutesFrom(calledAt ?? arrivedAt, now));
  return calledAt
    ? $localize`In for ${minutes}:minutes: min`
    : $localize`Here for ${minutes}:minutes: min`;
}

/** Says whose delay it is, since the patient may have come late, or the clinician may be behind. */
function delayOf({ start, arrivedAt }: Appointment, now: number): string | undefined {
  const lateBy = minutesFrom(start, Date.parse(arrivedAt ?? start));
  if (lateBy >= WORTH_TELLING_MINUTES) return $localize`came ${lateBy}:minutes: min late`;
  const behindBy = minutesFrom(start, now);
  return behindBy >= WORTH_TELLING_MINUTES
    ? $localize`${behindBy}:minutes: min past their time`
    : undefined;
}

/** Each list is in the order of the appointments, which is the order of calling. */
export function queueOf(visits: Appointment[], now: number, blocks: Block[] = []): Queue {
  const current = blocks.filter(
    ({ start, end }) => Date.parse(start) <= now && now < Date.parse(end),
  );
  const queue: Queue = { waiting: [], called: [], late: [], due: [] };
  for (const visit of visits.toSorted((a, b) => Date.parse(a.start) - Date.parse(b.start))) {
    const note = waitOf(visit, now);
    const since = minutesFrom(visit.start, now);
    // A visit whose time is over is on no list to rebook, although its patient may be sitting here.
    const absence = current.find(({ resourceId }) => resourceId === visit.resourceId)?.title;
    if (visit.status === 'arrived' && visit.calledAt) queue.called.push({ visit, note });
    else if (visit.status === 'arrived')
      queue.waiting.push({ visit, note, absence, warning: delayOf(visit, now) });
    else if (visit.status !== 'confirmed' || !comesToClinic(visit)) continue;
    else if (since > 0 && since <= LATE_FOR_MINUTES)
      queue.late.push({ visit, note, absence, warning: $localize`${since}:minutes: min late` });
    else if (since <= 0 && -since <= DUE_IN_MINUTES) queue.due.push({ visit, note });
  }
  return queue;
}
