import { DEFAULT_SETTINGS } from '../../contract/settings';
import { addMinutes, clockOf, MINUTES_PER_DAY } from '../../contract/wall-clock';
import { Wording } from '../../contract/wording';
import { readTime } from './read-time';

describe('A typed time', () => {
  it('may be short, on either clock', () => {
    const texts = {
      '09:30': ['930', '0930', '9:30', '9.30', '9 30', '9h30', '930a', '9:30 A.M.'],
      '14:00': ['2pm', '2 p', '14', '1400', '14 Uhr'],
      '14:30': ['14.30', '230pm'],
      '12:00': ['12', '12pm', 'noon'],
      '00:00': ['0', '12am', '24:00', 'midnight'],
      '02:30': ['02:30', '2:30am'],
    };
    for (const [clock, ways] of Object.entries(texts))
      for (const text of ways) expect(readTime(text)).withContext(text).toEqual({ clock });
  });

  it('is not guessed where it could be the night or the afternoon', () => {
    expect(readTime('230')).toEqual({ either: ['02:30', '14:30'] });
    expect(readTime('5')).toEqual({ either: ['05:00', '17:00'] });
  });

  it('is refused if no clock shows it', () => {
    for (const text of ['25', '24:01', '9:60', '9:3', '93', '14pm', '0am', '9-10', 'soon', '12345'])
      expect(readTime(text)).withContext(text).toEqual({ unreadable: true });
  });

  it('is read back as it is shown, at every minute of both clocks', () => {
    for (const hourCycle of [12, 24] as const) {
      const wording = new Wording({ ...DEFAULT_SETTINGS, hourCycle });
      for (let minute = 0; minute < MINUTES_PER_DAY; minute++) {
        const time = addMinutes('2027-06-07', minute);
        expect(readTime(wording.time(time))).toEqual({ clock: clockOf(time) });
      }
    }
  });
});
