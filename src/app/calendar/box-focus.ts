import { clockOf, type LocalTime } from '../../contract/wall-clock';
import type { Box } from './box';
import { neighbourOf } from './box-neighbours';
import { findButton } from './mount';

/** Makes a day of a thousand boxes one stop of the Tab key. The arrow keys go from box to box. */
export class BoxFocus {
  private current: Box | undefined;

  constructor(
    private readonly host: HTMLElement,
    private readonly boxes: () => Box[],
    private readonly columns: () => { id: string }[],
    /** A box that is far out of sight has no button until it is painted. */
    private readonly paint: (id: string) => void,
  ) {}

  /** Call this after each draw. `time` is where to start, until a box has had the focus. */
  settle(selectedId: string | undefined, time: LocalTime | undefined): void {
    this.mark('aria-current', selectedId, 'true');
    this.makeStop(this.heirOf(this.current) ?? this.firstFrom(time));
    // The box that had the focus has gone, as a slot does when it is booked.
    if (document.activeElement === this.host) this.give();
  }

  note({ target }: FocusEvent): void {
    this.current = this.boxAt(target) ?? this.current;
    if (this.current) this.makeStop(this.heirOf(this.current));
  }

  moveBy(event: KeyboardEvent): void {
    const from = this.boxAt(event.target);
    if (!from || event.altKey || event.ctrlKey || event.metaKey) return;
    const ids = this.columns().map(({ id }) => id);
    const to = neighbourOf(from, event.key, this.boxes(), ids);
    if (!to) return;
    event.preventDefault();
    this.buttonOf(to)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    this.give(to.id);
  }

  give(id?: string): void {
    const box = this.boxes().find((one) => one.id === id) ?? this.heirOf(this.current);
    (box && this.buttonOf(box))?.focus({ preventScroll: true });
  }

  /** The same box, or the one that has taken its place. */
  private heirOf(box: Box | undefined): Box | undefined {
    if (!box) return undefined;
    const inColumn = this.boxes()
      .filter(({ rowId }) => rowId === box.rowId)
      .sort((a, b) => a.start.localeCompare(b.start));
    return (
      this.boxes().find(({ id }) => id === box.id) ??
      inColumn.find(({ end }) => clockOf(end) > clockOf(box.start)) ??
      inColumn.at(-1)
    );
  }

  private firstFrom(time: LocalTime | undefined): Box | undefined {
    const boxes = this.boxes();
    return boxes.find(({ end }) => time && clockOf(end) > clockOf(time)) ?? boxes[0];
  }

  private boxAt(target: EventTarget | null): Box | undefined {
    const id = (target as Element).getAttribute('data-key');
    return this.boxes().find((box) => box.id === id);
  }

  private buttonOf({ id }: Box): HTMLElement | null {
    if (!findButton(this.host, id)) this.paint(id);
    return findButton(this.host, id);
  }

  private makeStop(box: Box | undefined): void {
    this.host.querySelector('.box-open[tabindex="0"]')?.setAttribute('tabindex', '-1');
    if (box) this.buttonOf(box)?.setAttribute('tabindex', '0');
  }

  private mark(attribute: string, id: string | undefined, value: string): void {
    this.host.querySelector(`[${attribute}]`)?.removeAttribute(attribute);
    if (id) findButton(this.host, id)?.setAttribute(attribute, value);
  }
}
