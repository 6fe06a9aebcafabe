import { exactTimeIn, showSameTime, wallClockIn } from './zones';

describe('Zones', () => {
  const instant = Date.parse('2027-01-11T23:00:00Z');

  it('give the clinic’s wall clock, midnight included', () => {
    expect(wallClockIn('Australia/Melbourne', instant)).toBe('2027-01-12T10:00:00');
    expect(wallClockIn('Europe/Berlin', instant)).toBe('2027-01-12T00:00:00');
  });

  it('make a dragged edge exact, on the nights when the clocks change too', () => {
    const edges = ['2027-03-28T02:00:00', '2027-03-28T09:00:00', '2027-10-31T02:00:00'];
    expect(edges.map((time) => exactTimeIn('Europe/Berlin', time).slice(11, 16))).toEqual([
      '01:00',
      '07:00',
      '00:00',
    ]);
  });

  it('count as the same only if they agree all year', () => {
    expect(showSameTime('Europe/Berlin', 'Europe/Paris', instant)).toBeTrue();
    expect(showSameTime('Europe/London', 'UTC', instant)).toBeFalse();
  });
});
