import type { Block, NewBlock } from '../../../contract/schemas/blocks';
import {
  addDays,
  clockOf,
  dateOf,
  isLocalDate,
  type LocalDate,
} from '../../../contract/wall-clock';
import type { ClinicService } from '../../session/clinic.service';

/** No id has a colon, so this tells a site from a calendar. */
export const SITE_PREFIX = 'site:';

export type TimeOut = Pick<NewBlock, 'resourceId' | 'siteId' | 'start' | 'end' | 'repeat'>;

/** Where a new block starts out. */
export interface BlockStart {
  resourceId?: string;
  date: LocalDate;
  /** `09:30`, or a whole time, which may lie on another day. */
  start?: string;
  end?: string;
  isSickness?: boolean;
}

/** A block as its form holds it. People count leave by its last day, not the day after. */
export interface BlockValues {
  /** Empty until chosen; `clinic` for a closure, or `SITE_PREFIX` and an id for one site's. */
  owner: string;
  title: string;
  note: string;
  private: boolean;
  wholeDays: boolean;
  firstDay: string;
  lastDay: string;
  startTime: string;
  endTime: string;
  /** A period such as `2w`, or empty. Only a new block has one. */
  repeatEvery: string;
  repeatUntil: string;
}

export function valuesOfBlock(block: Block | BlockStart): BlockValues {
  const hours = { startTime: '09:00', endTime: '10:00' };
  const once = { repeatEvery: '', repeatUntil: '' };
  if ('date' in block) {
    const { date, start = '', end = '', isSickness = false } = block;
    const dayOf = (time: string): LocalDate => (time.includes('T') ? dateOf(time) : date);
    return {
      owner: block.resourceId ?? '',
      // The title shows on screens and sheets that others may see. The note does not.
      title: isSickness ? $localize`Absent` : '',
      note: isSickness ? $localize`Off sick` : '',
      private: false,
      wholeDays: isSickness,
      firstDay: dayOf(start),
      lastDay: dayOf(end),
      startTime: clockOf(start) || start,
      endTime: clockOf(end) || end,
      ...once,
    };
  }
  const { title, note, start, end } = block;
  const wholeDays = clockOf(start) === '00:00' && clockOf(end) === '00:00';
  return {
    owner: block.resourceId ?? (block.siteId ? SITE_PREFIX + block.siteId : 'clinic'),
    ...once,
    ...{ title, note, private: block.private, wholeDays },
    firstDay: dateOf(start),
    lastDay: addDays(dateOf(end), wholeDays ? -1 : 0),
    ...(wholeDays ? hours : { startTime: clockOf(start), endTime: clockOf(end) }),
  };
}

/** Undefined until the form says whose time it is, and when. */
export function timeOutOf(values: BlockValues): TimeOut | undefined {
  const { owner, firstDay, lastDay, startTime, endTime, wholeDays } = values;
  if (!owner || !isLocalDate(firstDay) || !isLocalDate(lastDay)) return undefined;
  const siteId = owner.startsWith(SITE_PREFIX) ? owner.slice(SITE_PREFIX.length) : undefined;
  const { repeatEvery: every, repeatUntil } = values;
  const common = {
    resourceId: owner === 'clinic' || siteId ? null : owner,
    siteId,
    repeat: every && isLocalDate(repeatUntil) ? { every, to: addDays(repeatUntil, 1) } : undefined,
  };
  if (wholeDays) return { ...common, start: firstDay, end: addDays(lastDay, 1) };
  return startTime && endTime
    ? { ...common, start: `${firstDay}T${startTime}`, end: `${lastDay}T${endTime}` }
    : undefined;
}

/** An error for each field that has yet to be filled in. */
export function missingIn(values: BlockValues): Record<string, string> {
  const { wholeDays, repeatEvery } = values;
  return {
    ...(!values.owner && { resourceId: $localize`Choose whose time to block.` }),
    ...(!values.title.trim() && { title: $localize`Enter a title.` }),
    ...(!values.firstDay && { firstDay: $localize`Enter the first day.` }),
    ...(!wholeDays && !values.startTime && { startTime: $localize`Enter a start time.` }),
    ...(!values.lastDay && { lastDay: $localize`Enter the last day.` }),
    ...(!wholeDays && !values.endTime && { endTime: $localize`Enter an end time.` }),
    ...(repeatEvery &&
      !values.repeatUntil && { repeat: $localize`Enter the day on which the repeats end.` }),
  };
}

export function ownerName({ resourceId, siteId }: Block, clinic: ClinicService): string {
  const site = clinic.site(siteId);
  if (site && !resourceId) return $localize`Everyone at ${site.name}:site:`;
  return clinic.resource(resourceId)?.name ?? clinic.name();
}
