import { clockOf, type LocalTime, minutesOfClock, type Range } from '../../contract/wall-clock';

/** The most that shows of the time before a scroll target. */
const MOST_LEAD = 64;

/**
 * Where to scroll. Each new object scrolls once, so that a refresh of the data never moves the
 * view.
 */
export interface ScrollTarget {
  time: LocalTime;
  /** It points out a change, and needs no scrolling if it is in view. */
  isChange?: boolean;
}

interface Scale {
  hours: () => Range<number>;
  hourHeight: () => number;
  headerHeight: number;
}

/** How far down a calendar is scrolled, for those on which the hours run down. */
export class GridPlace {
  private scrolledTo: ScrollTarget | undefined;
  /** The scale as drawn, and the hour that is at the top edge. */
  private drawn: { firstHour: number; hourHeight: number; topHour: number } | undefined;

  constructor(
    private readonly host: HTMLElement,
    private readonly scale: Scale,
  ) {
    host.addEventListener('scroll', () => this.note(), { passive: true });
  }

  /** In pixels from the calendar's top, or nothing if the time is outside the hours. */
  lineOf(time: LocalTime): number | undefined {
    const { hours, hourHeight, headerHeight } = this.scale;
    const top = this.topOf(time);
    return top >= 0 && top < (hours().end - hours().start) * hourHeight()
      ? headerHeight + top
      : undefined;
  }

  /** Call this after each draw. True if the target was new. */
  settle(target: ScrollTarget | undefined): boolean {
    this.hold();
    if (!target || target === this.scrolledTo) return false;
    const isFirst = !this.scrolledTo;
    this.scrolledTo = target;

    const top = this.topOf(target.time);
    const lead = Math.min(MOST_LEAD, this.scale.hourHeight() / 2);
    const { scrollTop, clientHeight } = this.host;
    const isInView =
      top >= scrollTop && top + lead <= scrollTop + clientHeight - this.scale.headerHeight;
    if (isFirst || !target.isChange || !isInView) this.host.scrollTop = top - lead;
    this.note();
    return true;
  }

  /** A zoom, or an hour added above, leaves the time at the top edge where it is. */
  private hold(): void {
    const before = this.drawn;
    const [firstHour, hourHeight] = [this.scale.hours().start, this.scale.hourHeight()];
    if (before?.firstHour === firstHour && before.hourHeight === hourHeight) return;
    this.drawn = { firstHour, hourHeight, topHour: before?.topHour ?? firstHour };
    if (before) this.host.scrollTop = (before.topHour - firstHour) * hourHeight;
  }

  private note(): void {
    if (this.drawn && this.host.clientHeight > 0)
      this.drawn.topHour = this.drawn.firstHour + this.host.scrollTop / this.drawn.hourHeight;
  }

  private topOf(time: LocalTime): number {
    const { hours, hourHeight } = this.scale;
    return (minutesOfClock(clockOf(time)) / 60 - hours().start) * hourHeight();
  }
}
