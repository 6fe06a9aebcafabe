import { groupBy } from '../../contract/group-by';
import type { Appointment } from '../../contract/schemas/appointments';
import type { Slot } from '../../contract/schemas/slots';
import type { DateRange } from '../../contract/wall-clock';
import { SlotsApi } from './areas/slots-api';
import type { DataService } from './data.service';
import { type DiaryItem, type Group, isAppointment, isSlot, loadDiary } from './diary';
import type { CalendarView } from './live/changes';

/** The diary, and the slots of its full groups too, since only they know their label. */
export async function loadDiaryWithGroupSlots(
  data: DataService,
  view: CalendarView & DateRange,
): Promise<DiaryItem[]> {
  const diary = await loadDiary(data, view);
  const known = new Set(diary.map(({ id }) => id));
  const visits = diary
    .filter(isAppointment)
    .filter(({ group }) => group && !known.has(group.slotId));
  const wanted = new Set(visits.map(({ group }) => group?.slotId));
  const slots = await Promise.all(
    [...groupBy(visits, ({ resourceId }) => resourceId)].map(([resourceId, own]) =>
      data.area(SlotsApi).list({ resourceId, from: own[0].start, to: (own.at(-1) ?? own[0]).end }),
    ),
  );
  return [...diary, ...slots.flat().filter(({ id }) => wanted.has(id))];
}

/** Puts one item in the place of each group's slot and visits. */
export function withGroups(items: DiaryItem[]): DiaryItem[] {
  const members = groupBy(items.filter(isAppointment), ({ group }) => group?.slotId);
  const slots = new Map(items.filter(isSlot).map((slot) => [slot.id, slot]));
  return items.flatMap((item): DiaryItem | DiaryItem[] => {
    if (!isAppointment(item) || !item.group) return members.has(item.id) ? [] : item;
    const visits = members.get(item.group.slotId);
    return visits?.[0] === item ? groupOf(visits, slots.get(item.group.slotId)) : [];
  });
}

export function groupOf(visits: [Appointment, ...Appointment[]], slot: Slot | undefined): Group {
  const [{ group, resourceId, siteId, start, end }] = visits;
  const isWaiting = visits.some(({ status }) => status === 'waiting');
  return {
    id: group?.slotId ?? '',
    ...{ resourceId, siteId, start, end, visits, slot },
    places: group?.places ?? visits.length,
    status: isWaiting ? 'waiting' : slot?.status === 'free' ? 'free' : 'confirmed',
  };
}
