/**
 * DayPilot redraws every box on any update, which is too slow for a busy desk. So it only lays out
 * empty frames, a column at a time, and this fills them. A check-in, or a booking on a slot, then
 * repaints one frame, and a squeeze-in lays out one column.
 */
import { DayPilot } from '@daypilot/daypilot-lite-angular';
import { groupBy } from '../../contract/group-by';
import type { Box } from './box';
import { toEvent, wallRange } from './daypilot-data';
import { boxHtml } from './markup';

/** With more boxes than this, each is drawn only when it comes near the window. */
const MOST_AT_ONCE = 500;
const NEAR = 150;
const TWO_LINES = 31;

export interface ColumnsConfig<T> {
  grid: DayPilot.CalendarConfig;
  boxes: Box<T>[];
}

interface Frame {
  div: HTMLElement;
  event: DayPilot.Event;
  columnId: string;
  top: number;
  bottom: number;
  /** Classes that follow from its size. */
  shape: string;
  face?: string;
}

/** Undocumented: the elements that DayPilot will remove when it next draws its events. */
type Calendar = DayPilot.Calendar & { elements: { events: HTMLElement[] } };

/** Boxes that DayPilot would lay out alike have the same key. */
function byPlace<T>(boxes: Box<T>[]): Map<string, Box<T>> {
  const keyed = new Map<string, Box<T>>();
  for (const box of boxes) {
    const { start, end } = wallRange(box);
    let key = `${box.rowId} ${start} ${end}`;
    while (keyed.has(key)) key += '+';
    keyed.set(key, box);
  }
  return keyed;
}

function eventOf([id, box]: [string, Box]): DayPilot.EventData {
  const { start, end } = wallRange(box);
  // As dates, since DayPilot would parse the text again for every column.
  const times = { start: new DayPilot.Date(start), end: new DayPilot.Date(end) };
  return { id, ...times, resource: box.rowId, text: '', barHidden: true };
}

export class ColumnsControl<T> {
  private readonly calendar: Calendar;
  private boxes: Map<string, Box<T>>;
  private readonly frames = new Map<string, Frame>();
  /** The columns whose frames are up to date. */
  private readonly laidOut = new Set<string>();

  /** `scroller` is the element through which the calendar is seen. */
  constructor(
    host: HTMLElement,
    private readonly scroller: HTMLElement,
    private config: ColumnsConfig<T>,
  ) {
    this.boxes = byPlace(config.boxes);
    this.calendar = new DayPilot.Calendar(host, config.grid) as Calendar;
    this.calendar.onAfterEventRender = ({ e, div }) => this.frame(e, div);
  }

  init(): void {
    this.calendar.init();
  }

  update(config: ColumnsConfig<T>): void {
    const [before, isSameGrid] = [this.boxes, config.grid === this.config.grid];
    this.config = config;
    this.boxes = byPlace(config.boxes);
    if (isSameGrid) {
      for (const [key, { rowId = '' }] of [...before, ...this.boxes])
        if (!before.has(key) || !this.boxes.has(key)) this.laidOut.delete(rowId);
    } else {
      this.giveUpFrames(() => true);
      this.laidOut.clear();
      this.calendar.events.list = [];
      this.calendar.update(config.grid);
    }
    this.paint();
  }

  dispose(): void {
    this.giveUpFrames(() => true);
    this.calendar.dispose();
  }

  /** The box as it is drawn. Its item's version is the one that the user saw. */
  boxOf(event: DayPilot.Event): Box<T> | undefined {
    return this.boxes.get(String(event.id()));
  }

  /** Call this after scrolling too. The box with `wantedId` is painted wherever it is. */
  paint(wantedId?: string): void {
    const { columnIds, top, bottom } = this.sight();
    const wanted = this.config.boxes.filter(({ id }) => id === wantedId);
    // A column that has been seen keeps its boxes up to date, since one may have the focus.
    const seen = [...this.frames.values()].map(({ columnId }) => columnId);
    const needed = [...columnIds, ...seen, ...wanted.map(({ rowId = '' }) => rowId)];
    this.layOut(new Set(needed.filter((id) => !this.laidOut.has(id))));
    for (const [key, frame] of this.frames) {
      const box = this.boxes.get(key);
      const isNear = columnIds.has(frame.columnId) && frame.bottom > top && frame.top < bottom;
      if (box && (isNear || frame.face !== undefined || box.id === wantedId)) fill(frame, box);
    }
  }

  private sight(): { columnIds: Set<string>; top: number; bottom: number } {
    const ids = (this.config.grid.columns ?? []).map(({ id }) => String(id));
    if (this.boxes.size <= MOST_AT_ONCE)
      return { columnIds: new Set(ids), top: -Infinity, bottom: Infinity };
    const { scrollTop, scrollLeft, scrollWidth, clientHeight, clientWidth } = this.scroller;
    const width = scrollWidth / ids.length;
    const first = Math.max(0, Math.floor((scrollLeft - NEAR) / width));
    return {
      columnIds: new Set(ids.slice(first, Math.ceil((scrollLeft + clientWidth + NEAR) / width))),
      top: scrollTop - NEAR,
      bottom: scrollTop + clientHeight + NEAR,
    };
  }

  private layOut(columnIds: Set<string>): void {
    if (columnIds.size === 0) return;
    for (const id of columnIds) this.laidOut.add(id);
    this.giveUpFrames(({ columnId }) => columnIds.has(columnId));
    const byColumn = groupBy([...this.boxes], ([, { rowId }]) => rowId);
    const { events } = this.calendar;
    events.list = [...columnIds].flatMap((id) => byColumn.get(id) ?? []).map(eventOf);
    // Updating any event, even one that is not there, draws the list and leaves the grid under it.
    events.update({ id: '', start: '', end: '', text: '' });
  }

  /** Has DayPilot remove these frames when it next draws, and no others. */
  private giveUpFrames(isOld: (frame: Frame) => boolean): void {
    const old = [...this.frames].filter(([, frame]) => isOld(frame));
    this.calendar.elements.events = old.map(([, { div }]) => div);
    for (const [key] of old) this.frames.delete(key);
  }

  private frame(event: DayPilot.Event, div: HTMLElement): void {
    const [left = 0, width = 0, top = 0, height = 0] = (
      ['left', 'width', 'top', 'height'] as const
    ).map((side) => parseFloat(div.style[side]));
    // DayPilot lets overlapping boxes cover half of each other, which would hide a name.
    if (Math.abs(left + width - 100) > 0.01) div.style.width = `${width / 1.5}%`;
    this.frames.set(String(event.id()), {
      ...{ div, event, top },
      columnId: String(event.resource()),
      bottom: top + height,
      shape: `${height >= TWO_LINES ? ' tall' : ''}${width < 100 ? ' shared' : ''}`,
    });
  }
}

function fill(frame: Frame, box: Box): void {
  const face = JSON.stringify({ ...box, item: undefined });
  if (frame.face === face) return;
  frame.face = face;
  const { div, event, shape } = frame;
  div.className = `calendar_default_event ${toEvent(box).cssClass}${shape}${box.color ? ' dotted' : ''}`;
  div.style.setProperty('--dot', box.color ?? '');
  Object.assign(event.data, { moveDisabled: box.isFixed, resizeDisabled: box.isFixed });
  if (div.firstElementChild) div.firstElementChild.innerHTML = boxHtml(box);
  div.querySelector('button')?.setAttribute('tabindex', '-1');
}
