import { DEFAULT_SHIFTS, shiftsOverlap } from '../../../contract/shifts';
import { copyToWorkingDays, shiftsInWords, shiftsOfWeek, weekOf } from './week-of-shifts';

describe('The weekly grid', () => {
  it('gives back the shifts that it was given', () => {
    const shifts = [...DEFAULT_SHIFTS, { weekdays: [6, 7], start: '22:00', end: '06:00' }];
    expect(shiftsOfWeek(weekOf(shifts))).toEqual(shifts);
    expect(shiftsInWords(shifts.slice(1))).toBe(
      'Mon–Fri 2:00 pm – 6:00 pm; Sat, Sun 10:00 pm – 6:00 am',
    );
  });

  it('copies a day’s hours and rules, and leaves each day its site and rotation', () => {
    const urgent = { start: '08:00', end: '09:00', label: 'Urgent' };
    const usual = { start: '09:00', end: '12:00' };
    const alternate = { everyWeeks: 2, from: '2027-01-08' };
    const week = [[urgent], [{ ...usual, siteId: 'riverside' }], [], [{ ...usual, ...alternate }]];
    expect(copyToWorkingDays(week, [urgent])).toEqual([
      [urgent],
      [{ ...urgent, siteId: 'riverside' }],
      [],
      [{ ...urgent, ...alternate }],
    ]);

    const atTwoSites = [urgent, { ...usual, siteId: 'riverside' }];
    expect(copyToWorkingDays([[usual]], atTwoSites)).toEqual([atTwoSites]);
  });

  it('does not hide a shift that was entered twice', () => {
    const time = { start: '09:00', end: '12:00' };
    expect(shiftsOverlap(shiftsOfWeek([[time, time]]))).toBeTrue();
  });
});
