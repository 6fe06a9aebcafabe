import { groupBy } from '../../../contract/group-by';
import type { Resource } from '../../../contract/schemas/resources';
import { FIRST_SITE } from '../../../contract/sites';
import { isOpen } from '../../../contract/status';
import { addMinutes, localTime, minutesBetween, overlaps } from '../../../contract/wall-clock';
import { wallRange } from '../../calendar/daypilot-data';
import { type DiaryItem, isAppointment, isBlock, isSlot } from '../../data/diary';
import { closureOn, isAtSite, isClosure } from '../../features/diary/calendar-items';
import { siteNameOf } from '../../features/sites/site-name';
import { nameAndTitle } from '../../features/slots/calendar-name';
import { siteAt } from '../../features/slots/working-time';
import { words } from '../../language/words';
import type { ClinicService } from '../../session/clinic.service';

export interface Host {
  id: string;
  name: string;
  /** They are at work at this site now, and not blocked. */
  isIn: boolean;
  /** Such as "free now" or "2 here, free at 10:40". */
  state: string;
}

interface Ranked extends Host {
  rank: number[];
}

/** Who could see a walk-in: those at work first, and of them whoever has the shortest queue and is free soonest. */
export function hostsFor(diary: DiaryItem[], siteId: string | null, clinic: ClinicService): Host[] {
  const now = `${clinic.now().slice(0, 16)}:00`;
  const thisMinute = { start: now, end: addMinutes(now, 1) };

  const people = clinic.resources().filter(({ kind }) => kind === 'doctor');
  // A nurse among GPs cannot be assumed to see whoever walks in.
  const [commonest] = [...groupBy(people, ({ title }) => title).values()].sort(
    (a, b) => b.length - a.length,
  );
  const isUsual = (resource: Resource): boolean => commonest?.includes(resource) ?? false;

  const describe = (resource: Resource): Ranked => {
    const own = diary.flatMap((item): DiaryItem[] => {
      if (isClosure(item)) return closureOn(resource, item);
      return item.resourceId === resource.id ? [item] : [];
    });
    const atHand = own.filter(
      (item) => isAtSite(item, siteId) && overlaps(wallRange(item), thisMinute),
    );
    const site = siteAt(resource, now);
    const isAtWork = site ? site === (siteId ?? site) : atHand.length > 0;
    const block = atHand.find(isBlock);
    const isIn = isAtWork && !block;
    const visits = own.filter(isAppointment);
    const queue = visits.filter(({ status, calledAt }) => status === 'arrived' && !calledAt).length;
    const free = own.find(
      (item) => isSlot(item) && item.status === 'free' && localTime(item.end) > now,
    );
    const isFreeNow = !atHand.some((item) => isAppointment(item) && isOpen(item.status));
    const freeIn = isFreeNow ? 0 : free ? minutesBetween(now, free.start) : 24 * 60;
    const whenFree = isFreeNow
      ? $localize`free now`
      : free
        ? $localize`free at ${words().time(free.start)}:time:`
        : $localize`fully booked`;
    const atWork = queue > 0 ? $localize`${queue}:count: here, ${whenFree}:free:` : whenFree;
    // With every site on show, the desk is likeliest to be at the first.
    const isElsewhere = site !== undefined && site !== (siteId ?? FIRST_SITE);
    const elsewhere = isElsewhere ? $localize`at ${siteNameOf(site, clinic)}:site:` : undefined;
    const absence = block?.block.title ?? elsewhere ?? $localize`not at work now`;
    return {
      id: resource.id,
      name: nameAndTitle(resource),
      isIn,
      state: isIn ? [atWork, elsewhere].filter(Boolean).join(', ') : absence,
      rank: [Number(!isIn), Number(!isUsual(resource)), Number(isElsewhere), queue, freeIn],
    };
  };

  return clinic
    .resources()
    .filter((resource) => !clinic.isRoom(resource))
    .map(describe)
    .sort((a, b) => a.rank.map((one, at) => one - (b.rank[at] ?? 0)).find(Boolean) ?? 0);
}
