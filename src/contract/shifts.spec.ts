import { shiftsOn, shiftsOverlap } from './shifts.js';

describe('Shifts', () => {
  const shift = (day, start, end) => ({ weekdays: [day], start, end });

  it('end the next day when they end at or before their start', () => {
    expect(shiftsOn([shift(1, '08:00', '08:00')], '2027-06-07')).toEqual([
      { start: '2027-06-07T08:00:00', end: '2027-06-08T08:00:00' },
    ]);
  });

  it('may touch, but overlap across midnight and across the end of the week', () => {
    expect(shiftsOverlap([shift(1, '22:00', '06:00'), shift(2, '06:00', '12:00')])).toBeFalse();
    expect(shiftsOverlap([shift(1, '22:00', '06:00'), shift(2, '05:00', '12:00')])).toBeTrue();
    expect(shiftsOverlap([shift(1, '05:00', '12:00'), shift(7, '22:00', '06:00')])).toBeTrue();
  });
});
