import { Temporal } from 'temporal-polyfill';
import {
  clockAt,
  dateOf,
  DAY,
  fromWallMillis,
  type LocalDate,
  type LocalTime,
  MINUTE,
  type Range,
  wallMillis,
} from '../../../contract/wall-clock.js';

/** Converts between instants and the wall clock of one zone. */
export class ClinicTime {
  private static readonly byZone = new Map<string, ClinicTime>();

  static in(zone: string): ClinicTime {
    const time = this.byZone.get(zone) ?? new ClinicTime(zone);
    this.byZone.set(zone, time);
    return time;
  }

  /** Zoned conversions are slow, and on nearly every day one offset serves for all of them. */
  private readonly offsetByUtcDay = new Map<number, number>();

  private constructor(readonly zone: string) {}

  /** RFC 3339 with the clinic's offset. */
  format(instant: number): string {
    const offset = this.offsetAt(instant);
    return `${fromWallMillis(instant + offset)}${offset < 0 ? '-' : '+'}${clockAt(Math.abs(offset))}`;
  }

  dateAt(instant: number): LocalDate {
    return dateOf(fromWallMillis(instant + this.offsetAt(instant)));
  }

  /** A time that a clock change skips moves forward, and one that it repeats means the first. */
  instantOf(time: LocalDate | LocalTime): number {
    const wall = wallMillis(time);
    const offset = this.steadyOffset(wall, 1);
    return offset === null ? this.resolve(wall, 'compatible') : wall - offset;
  }

  /** Every instant at which the clock shows this time: none or two around a clock change. */
  instantsOf(time: LocalTime): number[] {
    const wall = wallMillis(time);
    const offset = this.steadyOffset(wall, 1);
    if (offset !== null) return [wall - offset];
    const candidates = new Set([this.resolve(wall, 'earlier'), this.resolve(wall, 'later')]);
    return [...candidates].filter((instant) => instant + this.exactOffset(instant) === wall);
  }

  /** Whether the clocks of two zones show the same at an instant. */
  agreesWith(other: ClinicTime, instant: number): boolean {
    return this.offsetAt(instant) === other.offsetAt(instant);
  }

  /** When this zone's clock shows what the other's shows at an instant. */
  sameClockAs(other: ClinicTime, instant: number): number {
    return this.agreesWith(other, instant) ? instant : this.instantOf(other.format(instant));
  }

  /** Cuts a span at each clock change. */
  steadyParts({ start, end }: Range<number>): (Range<number> & { offset: number })[] {
    if (end <= start) return [];
    const offset = this.offsetAt(start);
    let day = start;
    while (day < end + DAY && this.offsetAt(day) === offset) day += DAY;
    const zoned =
      day < end + DAY
        ? Temporal.Instant.fromEpochMilliseconds(start).toZonedDateTimeISO(this.zone)
        : null;
    const change = Math.min(end, zoned?.getTimeZoneTransition('next')?.epochMilliseconds ?? end);
    return [{ start, end: change, offset }, ...this.steadyParts({ start: change, end })];
  }

  private offsetAt(instant: number): number {
    return this.steadyOffset(instant, 0) ?? this.exactOffset(instant);
  }

  private resolve(wall: number, disambiguation: 'compatible' | 'earlier' | 'later'): number {
    const time = Temporal.PlainDateTime.from(fromWallMillis(wall));
    return time.toZonedDateTime(this.zone, { disambiguation }).epochMilliseconds;
  }

  /** The offset of the instant's UTC day and the days around it, or null if it changes in them. */
  private steadyOffset(instant: number, daysAround: number): number | null {
    const day = Math.floor(instant / DAY);
    const offset = this.offsetOnDay(day - daysAround);
    return offset === this.offsetOnDay(day + 1 + daysAround) ? offset : null;
  }

  private offsetOnDay(day: number): number {
    const offset = this.offsetByUtcDay.get(day) ?? this.exactOffset(day * DAY);
    this.offsetByUtcDay.set(day, offset);
    return offset;
  }

  private exactOffset(instant: number): number {
    const zoned = Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(this.zone);
    return Math.round(zoned.offsetNanoseconds / 1e6 / MINUTE) * MINUTE;
  }
}
