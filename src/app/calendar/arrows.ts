/** DayPilot Lite cannot join events with arrows, so they are drawn in an SVG over its grid. */

export interface Point {
  x: number;
  y: number;
}

export interface Arrow {
  from: Point;
  to: Point;
  /**
   * The y at which the arrow runs between two rows, to pass other boxes. Without it, the arrow is
   * straight.
   */
  lane?: number | undefined;
  color?: string | undefined;
  label?: string | undefined;
}

const HEAD = 6;
/** How far it runs out of one box, and into the next, before it turns. */
const REACH = 12;

function svg(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

function draw({ from, to, lane, color = 'currentColor', label }: Arrow): SVGElement {
  const detour = lane === undefined ? 'L' : `h2V${lane}H${to.x - REACH}V${to.y}L`;
  const line = `M${from.x} ${from.y}${detour}${to.x - HEAD} ${to.y}`;
  return svg(
    'g',
    { class: 'arrow', fill: color },
    svg('path', { d: line, stroke: color, fill: 'none' }),
    svg('path', { d: `M${to.x} ${to.y}l${-HEAD - 1} -4v8z` }),
    label ? svg('text', { x: (from.x + to.x) / 2, y: to.y - 6 }, label) : '',
  );
}

/** Replaces the layer of that name. The boxes' own labels say in words what the arrows show. */
export function drawArrows(grid: Element, layer: string, arrows: Arrow[]): void {
  grid.querySelector(`:scope > [data-layer="${layer}"]`)?.remove();
  if (arrows.length > 0)
    grid.append(
      svg(
        'svg',
        { class: 'arrows', 'data-layer': layer, 'aria-hidden': 'true' },
        ...arrows.map(draw),
      ),
    );
}
