import { addPeriod, isPeriod } from './periods.js';

describe('A period', () => {
  it('is a whole number and a unit, up to ten years', () => {
    expect(['10d', '2w', '6m', '1y', '120m'].filter(isPeriod)).toHaveSize(5);
    expect(
      ['', 'm', '0d', '-1d', '1.5m', '6 months', '1h', '11y', '1m2d', '1e3d'].filter(isPeriod),
    ).toEqual([]);
  });

  it('ends on the last day of a month that is too short, without drifting', () => {
    expect([
      addPeriod('2027-01-31', '1m'),
      addPeriod('2028-01-31', '1m'),
      addPeriod('2027-01-31', '1m', 2),
      addPeriod('2028-02-29', '1y'),
      addPeriod('2027-12-25', '2w'),
      addPeriod('2027-02-25', '10d'),
    ]).toEqual([
      '2027-02-28',
      '2028-02-29',
      '2027-03-31',
      '2029-02-28',
      '2028-01-08',
      '2027-03-07',
    ]);
  });
});
