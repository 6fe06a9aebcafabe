/** A calendar's scale follows the shortest slot on show, and the zoom then stretches it. */
import { MINUTE } from '../../contract/wall-clock';
import { type DiaryItem, isBlock, isSlot } from '../data/diary';
import { USUAL_ZOOM, ZOOM_LEVELS, type ZoomLevel } from '../ui/zoom';

/** Within its margins, a box is then a target of 24 px. */
const ONE_LINE = 26;
export const TWO_LINES = 32;
const LEAST_HOUR_HEIGHT = 72;

/** Room for a status mark and a name such as "Margaret Okonkwo", on two lines if need be. */
const NAME_WIDTH = 104;
/** A name has two lines here, and seven columns fit beside the diary's panel at 1024 px. */
const COLUMN_WIDTH = 92;
const USUAL_HOUR_WIDTH = 128;
const LEAST_HOUR_WIDTH = 56;

/** One very short visit should not stretch the whole day. */
const SHORTEST_FOLLOWED = 10;

export function zoomParam(value: string | undefined): ZoomLevel {
  return ZOOM_LEVELS.find((level) => String(level) === value) ?? USUAL_ZOOM;
}

/** Adds the lengths of whatever is shorter than the shifts' slots, such as an extra shift's or a squeeze-in. */
export function withShorter(slotLengths: number[], onShow: DiaryItem[]): number[] {
  const shortest = Math.min(...slotLengths);
  const lengths = onShow
    .filter((item) => !isBlock(item))
    .map((item) => {
      const length = (Date.parse(item.end) - Date.parse(item.start)) / MINUTE;
      return isSlot(item) ? length : Math.max(SHORTEST_FOLLOWED, length);
    });
  return [...new Set([...slotLengths, ...lengths.filter((length) => length < shortest)])];
}

/** What drags snap to, so that they can meet the edge of every slot. It divides an hour. */
export function cellMinutesFor(slotLengths: number[]): number {
  return [15, 10, 12, 6].find((size) => slotLengths.every((length) => length % size === 0)) ?? 5;
}

/**
 * In pixels. The shortest slot gets a line for its name, and from ten minutes a second line. In
 * narrow columns, where a name wraps, pass `TWO_LINES` as the least height of a box.
 */
export function hourHeightFor(
  slotLengths: number[],
  zoom: ZoomLevel = USUAL_ZOOM,
  least = ONE_LINE,
): number {
  const needs = slotLengths.map((length) => ((length < 10 ? least : TWO_LINES) * 60) / length);
  const height = (Math.max(LEAST_HOUR_HEIGHT, ...needs) * zoom) / 100;
  // With a whole number of pixels for each cell, boxes stay on the lines all day.
  const cells = 60 / cellMinutesFor(slotLengths);
  return Math.ceil(height / cells) * cells;
}

/** In pixels, for a calendar on which time runs across. */
export function hourWidthFor(slotLengths: number[], zoom: ZoomLevel = USUAL_ZOOM): number {
  const needs = slotLengths.map((length) => (NAME_WIDTH * 60) / length);
  const width = (Math.max(USUAL_HOUR_WIDTH, ...needs) * zoom) / 100;
  return Math.max(LEAST_HOUR_WIDTH, Math.ceil(width));
}

/** The least width of a column in pixels. Zooming out cannot make a name any shorter. */
export function columnWidthFor(zoom: ZoomLevel): number {
  return (COLUMN_WIDTH * Math.max(USUAL_ZOOM, zoom)) / 100;
}
