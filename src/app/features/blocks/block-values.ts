import type { Block, NewBlock } from '../../../contract/schemas/blocks';
import {
  addDays,
  clockOf,
  dateOf,
  isLocalDate,
  type LocalDate,
} from '../../../contract/wall-clock';

/** Where a new block starts out. */
export interface BlockStart {
  resourceId?: string;
  date: LocalDate;
}

/** A block as its form holds it. People count leave by its last day, not the day after. */
export interface BlockValues {
  /** Empty until chosen; `clinic` for a closure. */
  resourceId: string;
  title: string;
  note: string;
  private: boolean;
  wholeDays: boolean;
  firstDay: string;
  lastDay: string;
  startTime: string;
  endTime: string;
}

export function valuesOfBlock(block: Block | BlockStart): BlockValues {
  const hours = { startTime: '09:00', endTime: '10:00' };
  if ('date' in block) {
    const days = { firstDay: block.date, lastDay: block.date };
    return {
      resourceId: block.resourceId ?? '',
      title: '',
      note: '',
      private: false,
      wholeDays: true,
      ...days,
      ...hours,
    };
  }
  const { title, note, start, end } = block;
  const wholeDays = clockOf(start) === '00:00' && clockOf(end) === '00:00';
  return {
    ...{ resourceId: block.resourceId ?? 'clinic', title, note, private: block.private, wholeDays },
    firstDay: dateOf(start),
    lastDay: addDays(dateOf(end), wholeDays ? -1 : 0),
    ...(wholeDays ? hours : { startTime: clockOf(start), endTime: clockOf(end) }),
  };
}

/** Undefined until the form says whose time it is, and when. */
export function timeOutOf(
  values: BlockValues,
): Pick<NewBlock, 'resourceId' | 'start' | 'end'> | undefined {
  const { firstDay, lastDay, startTime, endTime, wholeDays } = values;
  if (!values.resourceId || !isLocalDate(firstDay) || !isLocalDate(lastDay)) return undefined;
  const resourceId = values.resourceId === 'clinic' ? null : values.resourceId;
  if (wholeDays) return { resourceId, start: firstDay, end: addDays(lastDay, 1) };
  return startTime && endTime
    ? { resourceId, start: `${firstDay}T${startTime}`, end: `${lastDay}T${endTime}` }
    : undefined;
}
