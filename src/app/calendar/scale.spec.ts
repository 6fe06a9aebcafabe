import { ZOOM_LEVELS } from '../ui/zoom';
import { cellMinutesFor, hourHeightFor, hourWidthFor, zoomParam } from './scale';

const LENGTHS = Array.from({ length: 56 }, (_, index) => index + 5);

describe('The scale of a calendar', () => {
  it('gives a slot of any length room for a name', () => {
    for (const length of LENGTHS) {
      expect((hourHeightFor([length, 60]) * length) / 60).toBeGreaterThanOrEqual(26);
      expect((hourWidthFor([length, 60]) * length) / 60).toBeGreaterThanOrEqual(96);
    }
  });

  it('has cells of whole pixels, which grow with each step of the zoom', () => {
    for (const length of LENGTHS) {
      const cells = ZOOM_LEVELS.map(
        (zoom) => (hourHeightFor([length], zoom) * cellMinutesFor([length])) / 60,
      );
      expect(cells.filter((cell) => !Number.isInteger(cell))).toEqual([]);
      expect(cells).toEqual([...new Set(cells)].sort((a, b) => a - b));
    }
  });

  it('snaps to the edges of the slots', () => {
    const lengths = [[60], [20], [10, 15], [12], [18], [7], []];
    expect(lengths.map(cellMinutesFor)).toEqual([15, 10, 5, 12, 6, 5, 15]);
  });

  it('takes a zoom that it does not know for the usual one', () => {
    expect(['150', '7', 'hours', undefined].map(zoomParam)).toEqual([150, 100, 100, 100]);
  });
});
