import { DEFAULT_SHIFTS, shiftsOverlap } from '../../../contract/shifts';
import { shiftsInWords, shiftsOfWeek, weekOf } from './week-of-shifts';

describe('The weekly grid', () => {
  it('gives back the shifts that it was given', () => {
    const shifts = [...DEFAULT_SHIFTS, { weekdays: [6, 7], start: '22:00', end: '06:00' }];
    expect(shiftsOfWeek(weekOf(shifts))).toEqual(shifts);
    expect(shiftsInWords(shifts.slice(1))).toBe(
      'Mon–Fri 2:00 pm – 6:00 pm; Sat, Sun 10:00 pm – 6:00 am',
    );
  });

  it('does not hide a shift that was entered twice', () => {
    const time = { start: '09:00', end: '12:00' };
    expect(shiftsOverlap(shiftsOfWeek([[time, time]]))).toBeTrue();
  });
});
