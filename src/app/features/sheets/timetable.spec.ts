import fc from 'fast-check';
import { addMinutes, daysFrom } from '../../../contract/wall-clock';
import { fullScale, lanesOf, occurringScale } from './table-layout';
import { buildTimetable, type TimetableOptions } from './timetable';

const MONDAY = '2027-06-07';

function item(title, hour, hours, resourceId = 'a') {
  const start = addMinutes(MONDAY, hour * 60);
  return {
    title,
    resourceId,
    start,
    end: addMinutes(start, hours * 60),
    details: [],
    tone: 'confirmed' as const,
  };
}

function build(items, options: Partial<TimetableOptions> = {}) {
  const resources = [...new Set<string>(items.map(({ resourceId }) => resourceId))].map((id) => ({
    id,
    name: id,
  }));
  return buildTimetable(items, {
    range: daysFrom(MONDAY, 7),
    by: 'days',
    interval: 60,
    direction: 'down',
    resources,
    ...options,
  });
}

const titles = (lanes) =>
  lanes.map((lane) => lane.map((cell) => `${cell.item?.title ?? '.'}${cell.span}`).join(' '));

describe('The timetable', () => {
  it('places every entry once, in lanes that fill the scale exactly', () => {
    const spans = fc.array(fc.tuple(fc.nat(200), fc.integer({ min: 1, max: 40 })), {
      minLength: 1,
      maxLength: 25,
    });
    fc.assert(
      fc.property(spans, fc.constantFrom(0, 15, 60), (list, interval) => {
        const entries = list.map(([start, length], index) => ({
          start: start * 5,
          end: (start + length) * 5,
          item: index,
        }));
        const scale = interval ? fullScale(entries, interval) : occurringScale(entries);
        const lanes = lanesOf(entries, scale);
        expect(
          lanes
            .flat()
            .flatMap((cell) => cell.item ?? [])
            .sort((a, b) => a - b),
        ).toEqual(entries.map((entry) => entry.item));
        for (const lane of lanes) {
          expect(
            lane.flatMap(({ from, span }) =>
              Array.from({ length: span }, (_, step) => from + step),
            ),
          ).toEqual(scale.map((_, step) => step));
        }
      }),
      { seed: 20270607 },
    );
  });

  it('gives overlapping items lanes, and spells out only the times that the headings do not', () => {
    const [table] = build([item('A', 9, 2), item('B', 10.5, 1), item('C', 11, 1)]);
    expect(titles(table!.tracks[0]!.lanes)).toEqual(['A2 C1', '.1 B2']);
    expect(table!.tracks[0]!.lanes.flat().flatMap((cell) => cell.item?.details ?? [])).toEqual([
      '10:30 am – 11:30 am',
    ]);
  });

  it('leaves out the empty hours when asked for the times that occur', () => {
    expect(build([item('A', 9, 0.4), item('B', 15, 1)], { interval: null })[0]!.times).toEqual([
      '9:00 am',
      '3:00 pm',
    ]);
  });

  it('names the site in the heading, or in each item where a column has several', () => {
    const at = (site, hour, resourceId) => ({ ...item('A', hour, 1, resourceId), site });
    const [table] = build([at('Hill', 9, 'a'), at('Hill', 9, 'b'), at('Quay', 10, 'b')], {
      by: 'resource',
    });
    expect(
      table!.tracks.map(({ name, lanes }) => [
        name,
        ...lanes.flat().flatMap((cell) => cell.item?.details ?? []),
      ]),
    ).toEqual([['a, Hill'], ['b', 'Hill', 'Quay']]);
  });

  it('makes a table for each week, and none for an empty one', () => {
    const tables = build([item('A', 9, 1), item('B', 15 * 24 + 9, 1)], {
      range: daysFrom(MONDAY, 17),
    });
    expect(tables.map(({ caption, tracks }) => [caption, tracks.length])).toEqual([
      ['Monday 7 June – Sunday 13 June', 7],
      ['Monday 21 June – Wednesday 23 June', 3],
    ]);
  });

  it('splits what is too wide for a page, either way', () => {
    const many = Array.from({ length: 14 }, (_, index) => item('A', 7 + index, 1, `dr${index}`));
    expect(build(many, { by: 'resource' }).map(({ tracks }) => tracks.length)).toEqual([12, 2]);
    expect(build(many, { direction: 'across' }).map(({ times }) => times.length)).toEqual([12, 2]);
  });
});
