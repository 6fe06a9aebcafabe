/**
 * DayPilot Lite can neither hide hours nor draw a cell for each shift. So the timeline shows it a
 * made-up calendar: the visible days follow one another without gaps, and each day's visible columns
 * are spread evenly over its 24 hours. This maps clinic time onto that calendar, and cells back.
 */
import {
  addMinutes,
  dateOf,
  type LocalDate,
  type LocalTime,
  minutesBetween,
  MINUTES_PER_DAY,
  type Range,
} from '../../contract/wall-clock';

export const VIRTUAL_START = '2001-01-01T00:00:00';

/** A part of every day, in minutes from midnight. */
export interface Column extends Range<number> {
  name: string;
}

export interface Cell extends Range<LocalTime> {
  name: string;
}

export class TimelineAxis {
  readonly cellMinutes: number;
  /** A cache, since every row converts much the same times. */
  private readonly virtualTimes = new Map<LocalTime, LocalTime>();

  /** Both in order. The number of columns must divide the minutes of a day. */
  constructor(
    readonly days: readonly LocalDate[],
    readonly columns: readonly Column[],
  ) {
    this.cellMinutes = MINUTES_PER_DAY / columns.length;
    if (!Number.isInteger(this.cellMinutes)) throw new Error('The columns do not divide a day.');
  }

  /** Hidden time takes no room: all of it falls on the start of the next visible cell. */
  toVirtual(time: LocalTime): LocalTime {
    const known = this.virtualTimes.get(time);
    if (known) return known;
    const date = dateOf(time);
    let cells = this.days.filter((day) => day < date).length * this.columns.length;
    if (this.days.includes(date)) {
      const minute = minutesBetween(date, time);
      for (const { start, end } of this.columns) {
        cells += Math.min(1, Math.max(0, (minute - start) / (end - start)));
      }
    }
    const virtual = addMinutes(VIRTUAL_START, Math.round(cells * this.cellMinutes * 60) / 60);
    this.virtualTimes.set(time, virtual);
    return virtual;
  }

  shows(time: LocalTime): boolean {
    const minute = minutesBetween(dateOf(time), time);
    return (
      this.days.includes(dateOf(time)) &&
      this.columns.some(({ start, end }) => start <= minute && minute < end)
    );
  }

  cellAt(virtual: LocalTime): Cell {
    const index = Math.floor(minutesBetween(VIRTUAL_START, virtual) / this.cellMinutes);
    const day = this.days[Math.floor(index / this.columns.length)];
    const column = this.columns[index % this.columns.length];
    if (!day || !column) throw new RangeError(`${virtual} is not on the axis.`);
    return {
      name: column.name,
      start: addMinutes(day, column.start),
      end: addMinutes(day, column.end),
    };
  }

  /** The clinic time at a point, which is kept within the axis. */
  timeAt(virtual: LocalTime): LocalTime {
    const lastMinute = this.days.length * MINUTES_PER_DAY - 1;
    const minute = Math.min(lastMinute, Math.max(0, minutesBetween(VIRTUAL_START, virtual)));
    const { start, end } = this.cellAt(addMinutes(VIRTUAL_START, minute));
    return addMinutes(
      start,
      Math.round(((minute / this.cellMinutes) % 1) * minutesBetween(start, end)),
    );
  }

  /** From the start of a selection's first cell to the end of its last. */
  fromVirtual({ start, end }: Range<LocalTime>): Range<LocalTime> {
    const last = end > start ? addMinutes(end, -1 / 60) : start;
    return { start: this.cellAt(start).start, end: this.cellAt(last).end };
  }
}
