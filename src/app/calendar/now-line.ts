import { element } from './markup';

/** Puts the line for now in a calendar, at a place given as CSS, or without a place takes it out. */
export function drawNowLine(parent: Element | null, place?: Partial<CSSStyleDeclaration>): void {
  parent?.querySelector(':scope > .now-line')?.remove();
  if (!parent || !place) return;
  Object.assign(parent.appendChild(element('div', { class: 'now-line' })).style, place);
}
