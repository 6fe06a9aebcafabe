import type { Appointment } from '../../../contract/schemas/appointments';
import {
  addMinutes,
  dateOf,
  localTime,
  type LocalTime,
  MINUTE,
  minutesBetween,
} from '../../../contract/wall-clock';
import type { Dropped } from '../../calendar/box';
import type { Place } from '../../data/areas/appointments-api';
import { type DiaryItem, isAppointment, isBlock, isSlot, visitsIn } from '../../data/diary';
import { calendarsOf } from './calendar-items';
import type { ClinicService } from '../../session/clinic.service';

const SNAP_MINUTES = 15;

export function snapped(time: LocalTime, minutes = SNAP_MINUTES): LocalTime {
  return addMinutes(
    dateOf(time),
    Math.round(minutesBetween(dateOf(time), time) / minutes) * minutes,
  );
}

/** Snaps to the start of a slot or a visit nearby, and failing that to a multiple of `snapMinutes`. */
function placeOf(
  item: DiaryItem,
  resourceId: string,
  start: LocalTime,
  diary: DiaryItem[],
  snapMinutes: number,
): Place {
  const length = (Date.parse(item.end) - Date.parse(item.start)) / MINUTE;
  const distance = (other: DiaryItem): number => Math.abs(minutesBetween(start, other.start));
  // A long visit must not pull in a short one that was dropped clear of it.
  const reach = (other: DiaryItem): number =>
    Math.min(minutesBetween(other.start, other.end), isSlot(other) ? Infinity : length) / 2;
  const [nearest] = diary
    .filter((other) => other.resourceId === resourceId && !isBlock(other))
    .filter((other) => distance(other) <= reach(other))
    .sort((a, b) => distance(a) - distance(b));
  const chosen = nearest ? localTime(nearest.start) : snapped(start, snapMinutes);
  return { resourceId, start: chosen, end: addMinutes(chosen, length) };
}

export type DropMeaning =
  | { kind: 'nothing' }
  | { kind: 'move'; place: Place }
  | { kind: 'swap'; visit: Appointment; oldId: string; newId: string }
  | { kind: 'mistake'; advice: string };

/**
 * A visit has a box on the row of its room and second person too. Dragging that box never changes
 * whom the patient sees: along the row it changes the time, and to another of the same list it swaps.
 */
export function meaningOfDrop(
  { item, fromRowId, rowId, start }: Dropped<DiaryItem>,
  diary: DiaryItem[],
  clinic: Pick<ClinicService, 'resource' | 'visitType'>,
  snapMinutes = SNAP_MINUTES,
): DropMeaning {
  const [visit] = visitsIn(item);
  if (!visit)
    return mistake($localize`Only appointments can be dragged here. Open this to change its time.`);

  const needs = clinic.visitType(visit.visitTypeId)?.needs ?? [];
  const target = clinic.resource(rowId);
  const isOwnBox = fromRowId === item.resourceId;
  const place = placeOf(item, isOwnBox ? rowId : item.resourceId, start, diary, snapMinutes);
  const isSameTime = place.start === localTime(item.start);
  if (rowId === fromRowId) return isSameTime ? { kind: 'nothing' } : { kind: 'move', place };

  if (isOwnBox) {
    const isRoom = target?.kind === 'facility' && needs.flat().includes(rowId);
    return isRoom || calendarsOf(item).includes(rowId)
      ? mistake(
          $localize`${target?.name}:name: cannot take this visit over. To swap its room or second person, open it.`,
        )
      : { kind: 'move', place };
  }

  const isSwap = needs[visit.otherResourceIds.indexOf(fromRowId)]?.includes(rowId);
  if (!isSwap || !isAppointment(item))
    return mistake(
      $localize`To give this visit to someone else, drag its box in the calendar of ${visit.resourceName}:name:.`,
    );
  return isSameTime
    ? { kind: 'swap', visit, oldId: fromRowId, newId: rowId }
    : mistake(
        $localize`Change one thing at a time: another time in the same calendar, or the same time in another.`,
      );
}

function mistake(advice: string): DropMeaning {
  return { kind: 'mistake', advice };
}
