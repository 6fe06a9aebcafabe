/**
 * DayPilot takes raw HTML. All of ours is built here from DOM nodes, so that the browser does the
 * escaping and a name can only ever be text. Real buttons give the calendars focus and keys.
 */
import type { Box } from './box';

type Attributes = Record<string, string | undefined>;

export function element(
  tag: string,
  attributes: Attributes,
  ...children: (Node | string)[]
): HTMLElement {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) node.setAttribute(name, value);
  }
  node.append(...children);
  return node;
}

/** `key` finds the button again after a redraw, to give it the focus back. */
export function button(
  key: string,
  attributes: Attributes,
  ...children: (Node | string)[]
): HTMLElement {
  return element('button', { type: 'button', 'data-key': key, ...attributes }, ...children);
}

export function boxHtml(box: Box): string {
  const { id, mark, title, detail, label, fullness, deletable, handleLabel, checks } = box;
  const signs = (box.signs ?? []).map((sign) =>
    element('i', { class: 'box-sign', 'data-mark': sign }),
  );
  const open = button(
    id,
    {
      class: 'box-open',
      'aria-label': label,
      'aria-keyshortcuts': deletable ? 'Delete' : undefined,
      title: label,
    },
    element('span', { class: 'box-title', 'data-mark': mark }, ...signs, title),
  );
  const second = [box.progress, detail].filter(Boolean).join(' · ');
  if (second) open.append(element('span', { class: 'box-detail' }, second));
  for (const note of box.notes ?? []) open.append(element('span', { class: 'box-note' }, note));
  if (fullness !== undefined)
    open.append(element('progress', { value: String(fullness), 'aria-hidden': 'true' }));
  const handle =
    handleLabel &&
    button(
      `${id}-handle`,
      { class: 'box-handle', 'data-box': id, 'aria-label': handleLabel, title: handleLabel },
      '+',
    );
  const parts = [open, checks && checksOf(id, checks), handle];
  return parts.map((part) => (part ? part.outerHTML : '')).join('');
}

function checksOf(id: string, { at, items }: NonNullable<Box['checks']>): HTMLElement {
  const ticks = items.map(({ text, done }, index) =>
    button(
      `${id}-tick-${index}`,
      {
        class: 'box-tick',
        role: 'checkbox',
        'aria-checked': String(done),
        'aria-label': text,
        title: text,
        'data-tick': String(index),
      },
      at === 'side' ? element('span', {}, text) : '',
    ),
  );
  return element('span', { class: `box-checks ${at}` }, ...ticks);
}

/** The index of the tick that was clicked, if one was. */
export function tickIn({ target }: MouseEvent): number | undefined {
  const index =
    target instanceof Element ? target.closest('.box-tick')?.getAttribute('data-tick') : null;
  return index ? Number(index) : undefined;
}

/** The box that this key deletes, if any. A Mac's Delete key is Backspace. */
export function boxToDelete<T>(event: KeyboardEvent, boxes: Box<T>[]): Box<T> | undefined {
  if (event.repeat || !['Delete', 'Backspace'].includes(event.key)) return undefined;
  const id = (event.target as Element).getAttribute('data-key');
  return boxes.find((box) => box.deletable && box.id === id);
}
