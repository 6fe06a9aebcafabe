import type { DayPilot } from '@daypilot/daypilot-lite-angular';
import type { LocalTime } from '../../contract/wall-clock';
import type { Arrow, Point } from './arrows';
import type { Box, BoxArrow } from './box';
import { wallRange } from './daypilot-data';
import { BOX_HEIGHT, BOX_MARGIN, rowBands } from './timeline-rows';

/** Where the arrows run on a timeline. One whose box is not on show is left out. */
export function linesOf(
  arrows: BoxArrow[],
  boxes: Box[],
  control: DayPilot.Scheduler,
  leftOf: (time: LocalTime) => number,
): Arrow[] {
  const bands = new Map(rowBands(control).map((band) => [band.id, band]));
  const boxesById = new Map(boxes.map((box) => [box.id, box]));
  const pointOf = (id: string, edge: 'start' | 'end'): Point | undefined => {
    const box = boxesById.get(id);
    const band = bands.get(box?.rowId ?? '');
    return (
      box && band && { x: leftOf(wallRange(box)[edge]), y: band.top + BOX_MARGIN + BOX_HEIGHT / 2 }
    );
  };
  return arrows.flatMap(({ fromId, toId, ...look }) => {
    const [from, to] = [pointOf(fromId, 'end'), pointOf(toId, 'start')];
    if (!from || !to) return [];
    const side = to.y < from.y ? -1 : 1;
    return {
      from,
      to,
      ...look,
      lane: look.label ? undefined : from.y + side * (BOX_HEIGHT / 2 + BOX_MARGIN),
    };
  });
}
