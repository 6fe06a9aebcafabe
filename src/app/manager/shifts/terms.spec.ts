import { DEFAULT_SHIFTS, type Shift, workedOn } from '../../../contract/shifts';
import { datesIn, daysFrom } from '../../../contract/wall-clock';
import { cutTerm, locateErrors, shiftsOfTerms, termsOf } from './terms';
import { splitShift, tidy } from './week-of-shifts';

const ROTA: Shift[] = [
  {
    weekdays: [1, 2],
    start: '08:30',
    end: '09:00',
    label: 'Urgent',
    release: { daysBefore: 0, at: '08:00' },
    visitTypeIds: ['quick'],
  },
  { weekdays: [1, 2], start: '09:00', end: '12:00', siteId: 'riverside', to: '2027-01-20' },
  { weekdays: [1, 3, 5], start: '14:00', end: '17:00', from: '2026-12-16', everyWeeks: 3 },
  { weekdays: [4], start: '09:00', end: '12:00', from: '2027-01-11', to: '2027-02-12' },
  { weekdays: [6], start: '09:00', end: '12:00', places: 4, slotMinutes: 10, online: false },
];

/** Every shift that is worked in half a year, with its rules. */
function worked(shifts: Shift[]) {
  return datesIn(daysFrom('2026-12-01', 180)).flatMap((date) =>
    workedOn(shifts, date).map(({ start, shift }) => {
      const undated = { ...shift, weekdays: undefined, from: undefined, to: undefined };
      return { ...tidy(undated), start };
    }),
  );
}

describe('The terms of a calendar', () => {
  it('leave plain shifts plain', () => {
    expect(shiftsOfTerms(termsOf(DEFAULT_SHIFTS))).toEqual(DEFAULT_SHIFTS);
    expect(shiftsOfTerms(termsOf([]))).toEqual([]);
  });

  it('give back every rule', () => {
    expect(shiftsOfTerms(termsOf(ROTA))).toEqual(jasmine.arrayWithExactContents(ROTA));
  });

  it('are worked the same after a cut on any day, and are found again', () => {
    const expected = JSON.stringify(worked(ROTA));
    for (const date of datesIn(daysFrom('2026-12-10', 70))) {
      const shifts = shiftsOfTerms(cutTerm(termsOf(ROTA)[0]!, date));
      expect(JSON.stringify(worked(shifts)))
        .withContext(date)
        .toBe(expected);
      expect(shifts.filter(({ from, to }) => from && to && to <= from)).toEqual([]);
      expect(termsOf(shifts).map(({ from }) => from)).toEqual([undefined, date]);
    }
  });

  it('lead an error to each day of its shift', () => {
    const shift = { weekdays: [2, 4], start: '09:00', end: '13:00' };
    const terms = cutTerm(termsOf([shift])[0]!, '2027-03-01');
    const errors = { 'release.at': 'Enter a time.' };
    expect(locateErrors(terms, { 'shifts.1.release.at': 'Enter a time.' })).toEqual([
      { term: 1, day: 1, place: 0, errors },
      { term: 1, day: 3, place: 0, errors },
    ]);
  });
});

describe('Splitting a shift', () => {
  it('keeps its rules, and makes no empty part', () => {
    const shift = { start: '09:00', end: '12:00', siteId: 'riverside' };
    expect(splitShift(shift, { start: '09:00', end: '09:30' })).toEqual([
      { ...shift, end: '09:30' },
      { ...shift, start: '09:30' },
    ]);
    expect(splitShift(shift, { start: '10:00', end: '10:30' }).length).toBe(3);
  });
});
