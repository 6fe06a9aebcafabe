import fc from 'fast-check';
import { addDays, addMinutes, minutesBetween } from '../../contract/wall-clock';
import { TimelineAxis, VIRTUAL_START } from './timeline-axis';

const MONDAY = '2027-06-07';
const hour = (number) => ({ name: `${number}`, start: number * 60, end: (number + 1) * 60 });
const numbers = (length) => Array.from({ length }, (_, index) => index);

const axes = fc
  .record({
    days: fc.subarray(numbers(14), { minLength: 1 }),
    hours: fc
      .constantFrom(1, 2, 3, 5, 8, 9, 10, 16, 24)
      .chain((count) => fc.subarray(numbers(24), { minLength: count, maxLength: count })),
  })
  .map(
    ({ days, hours }) =>
      new TimelineAxis(
        days.map((day) => addDays(MONDAY, day)),
        hours.map(hour),
      ),
  );

describe('TimelineAxis', () => {
  const seeded = { seed: 20270607, numRuns: 300 };

  it('closes the gaps of a lunch hour and a weekend', () => {
    const axis = new TimelineAxis(['2027-06-11', '2027-06-14'], [9, 10, 14, 15].map(hour));
    expect(axis.toVirtual('2027-06-11T14:30:00')).toBe('2001-01-01T15:00:00');
    expect(axis.toVirtual('2027-06-12T12:00:00')).toBe('2001-01-02T00:00:00');
    expect(axis.fromVirtual({ start: '2001-01-01T18:00:00', end: '2001-01-02T12:00:00' })).toEqual({
      start: '2027-06-11T15:00:00',
      end: '2027-06-14T11:00:00',
    });
  });

  it('maps any selection to clinic time and back', () => {
    fc.assert(
      fc.property(axes, fc.nat(), fc.nat(), (axis, a, b) => {
        const [first, last] = [a, b]
          .map((n) => n % (axis.days.length * axis.columns.length))
          .sort((x, y) => x - y);
        const edge = (index) => addMinutes(VIRTUAL_START, index * axis.cellMinutes);
        const selection = { start: edge(first), end: edge(last! + 1) };
        const { start, end } = axis.fromVirtual(selection);
        expect({ start: axis.toVirtual(start), end: axis.toVirtual(end) }).toEqual(selection);
      }),
      seeded,
    );
  });

  it('keeps times in order and on the axis, hidden or not', () => {
    const minute = fc.integer({ min: -2_000, max: 22_000 });
    fc.assert(
      fc.property(axes, minute, fc.nat(3_000), (axis, start, length) => {
        const [from, to] = [start, start + length].map((at) =>
          minutesBetween(VIRTUAL_START, axis.toVirtual(addMinutes(MONDAY, at))),
        );
        expect(0 <= from! && from! <= to! && to! <= axis.days.length * 1440).toBeTrue();
      }),
      seeded,
    );
  });
});
