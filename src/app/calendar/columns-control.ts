import { DayPilot } from '@daypilot/daypilot-lite-angular';
import type { Box } from './box';
import { toEvent, wallRange } from './daypilot-data';
import { boxHtml } from './markup';

export interface ColumnsConfig<T> {
  grid: DayPilot.CalendarConfig;
  boxes: Box<T>[];
}

/** Boxes that DayPilot would lay out alike have the same key. */
function keysOf(boxes: Box[]): string[] {
  const seen = new Map<string, number>();
  return boxes.map((box) => {
    const { start, end } = wallRange(box);
    const place = `${box.rowId} ${start} ${end}`;
    const count = seen.get(place) ?? 0;
    seen.set(place, count + 1);
    return `${place} ${count}`;
  });
}

/**
 * DayPilot redraws the whole day on any update, which is too slow for a busy desk. So it only lays out
 * empty frames, which this fills. A check-in, or a booking on a slot, then repaints one frame.
 */
export class ColumnsControl<T> {
  private readonly calendar: DayPilot.Calendar;
  private boxes = new Map<string, Box<T>>();
  private readonly frames = new Map<string, { div: HTMLElement; event: DayPilot.Event }>();
  private readonly painted = new Map<string, string>();

  constructor(
    host: HTMLElement,
    private config: ColumnsConfig<T>,
  ) {
    this.take(config.boxes);
    this.calendar = new DayPilot.Calendar(host, {
      ...config.grid,
      events: this.events(),
      onAfterEventRender: ({ e, div }) => this.frame(e, div),
    });
  }

  init(): void {
    this.calendar.init();
    this.paint();
  }

  update(config: ColumnsConfig<T>): void {
    const [before, isSameGrid] = [this.boxes, config.grid === this.config.grid];
    this.config = config;
    this.take(config.boxes);
    const isSameLayout =
      before.size === this.boxes.size && [...before.keys()].every((key) => this.boxes.has(key));
    if (!isSameGrid || !isSameLayout) {
      this.frames.clear();
      this.painted.clear();
      const events = this.events();
      if (!isSameGrid) this.calendar.update({ ...config.grid, events });
      else this.layOut(events);
    }
    this.paint();
  }

  dispose(): void {
    this.calendar.dispose();
  }

  /** The box as it is drawn. Its item's version is the one that the user saw. */
  boxOf(event: DayPilot.Event): Box<T> | undefined {
    return this.boxes.get(String(event.id()));
  }

  private take(boxes: Box<T>[]): void {
    const keys = keysOf(boxes);
    this.boxes = new Map(boxes.map((box, index) => [keys[index] ?? '', box]));
  }

  private events(): DayPilot.EventData[] {
    return [...this.boxes].map(([id, box]) => {
      const { start, end } = wallRange(box);
      // As dates, since DayPilot would parse the text again for every column.
      const times = { start: new DayPilot.Date(start), end: new DayPilot.Date(end) };
      return { id, ...times, resource: box.rowId, text: '', barHidden: true };
    });
  }

  /** Updating one event makes DayPilot draw them all again, but leave the grid under them. */
  private layOut(events: DayPilot.EventData[]): void {
    const [first] = (this.calendar.events.list = events);
    if (first) this.calendar.events.update(first);
    else this.calendar.update();
  }

  private frame(event: DayPilot.Event, div: HTMLElement): void {
    // DayPilot lets overlapping boxes cover half of each other, which would hide a name.
    const [left, width] = [parseFloat(div.style.left), parseFloat(div.style.width)];
    if (Math.abs(left + width - 100) > 0.01) div.style.width = `${width / 1.5}%`;
    this.frames.set(String(event.id()), { div, event });
  }

  private paint(): void {
    for (const [key, { div, event }] of this.frames) {
      const box = this.boxes.get(key);
      if (!box) continue;
      const face = JSON.stringify({ ...box, item: undefined });
      if (this.painted.get(key) === face) continue;
      this.painted.set(key, face);
      div.className = `calendar_default_event ${toEvent(box).cssClass}`;
      div.style.setProperty('--dot', box.color ?? '');
      Object.assign(event.data, { moveDisabled: box.isFixed, resizeDisabled: box.isFixed });
      if (div.firstElementChild) div.firstElementChild.innerHTML = boxHtml(box);
      div.querySelector('button')?.setAttribute('tabindex', '-1');
    }
  }
}
