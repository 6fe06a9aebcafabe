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

export function boxHtml({ id, mark, title, detail, label, fullness, deleteLabel }: Box): string {
  const open = button(
    id,
    { class: 'box-open', 'aria-label': label, title: label },
    element('span', { class: 'box-title', 'data-mark': mark }, title),
  );
  if (detail) open.append(element('span', { class: 'box-detail' }, detail));
  if (fullness !== undefined)
    open.append(element('progress', { value: String(fullness), 'aria-hidden': 'true' }));
  if (!deleteLabel) return open.outerHTML;
  const remove = button(
    `${id}-delete`,
    { class: 'box-delete', 'aria-label': deleteLabel, title: deleteLabel },
    '×',
  );
  return open.outerHTML + remove.outerHTML;
}

export function isDeleteClick({ target }: MouseEvent): boolean {
  return target instanceof Element && target.closest('.box-delete') !== null;
}
