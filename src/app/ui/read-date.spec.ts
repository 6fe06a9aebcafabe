import { LANGUAGES } from '../../contract/languages';
import { DEFAULT_SETTINGS } from '../../contract/settings';
import { addDays } from '../../contract/wall-clock';
import { Wording } from '../../contract/wording';
import { type DateContext, readDate } from './read-date';

const THURSDAY = '2026-12-24';

function read(text: string, context: Partial<DateContext> = {}): string {
  const usual = { today: THURSDAY, order: 'dmy', language: 'en', leaning: 'ahead' } as const;
  const reading = readDate(text, { ...usual, ...context });
  return 'date' in reading ? reading.date : reading.fault;
}

describe('A typed date', () => {
  it('may be in figures or in words', () => {
    const texts = ['7/6', '7.6.', '7.6.27', '07-06-2027', '070627', '07062027', '20270607'];
    for (const text of [...texts, '7 jun', '7JUN27', 'June 7th, 2027', 'Mon 7 Jun', '２０２７-6-7'])
      expect(read(text)).withContext(text).toBe('2027-06-07');
  });

  it('follows the clinic’s order, and is not turned round to make it fit', () => {
    expect(read('7/6', { order: 'mdy' })).toBe('2027-07-06');
    expect(read('27-7-6', { order: 'ymd' })).toBe('2027-07-06');
    expect(read('6/25')).toBe('no-such-day');
    expect(read('25/6', { order: 'mdy' })).toBe('no-such-day');
  });

  it('is refused where the clinic’s order does not settle it', () => {
    expect(read('7/6/2027', { order: 'ymd' })).toBe('ambiguous');
    expect(read('25/6/2027', { order: 'ymd' })).toBe('2027-06-25');
    expect(read('27 jun 28', { order: 'ymd' })).toBe('needs-year');
  });

  it('may name a day near today', () => {
    expect(['yesterday', 'today', 'tom', 'thu', 'tue'].map((text) => read(text))).toEqual([
      '2026-12-23',
      THURSDAY,
      '2026-12-25',
      THURSDAY,
      '2026-12-29',
    ]);
    expect(read('th')).toBe(THURSDAY);
    expect(read('tue', { leaning: 'behind' })).toBe('2026-12-22');
    expect(read('mañana', { language: 'es' })).toBe('2026-12-25');
    expect(read('mar', { language: 'es' })).toBe('2026-12-29');
    expect(read('7 de mar', { language: 'es' })).toBe('2027-03-07');
    expect(read('Di', { language: 'de' })).toBe('2026-12-29');
  });

  it('takes the likely year', () => {
    expect(read('23/12')).toBe('2026-12-23');
    expect(read('1/11')).toBe('2027-11-01');
    expect(read('7/6', { leaning: 'behind' })).toBe('2026-06-07');
    expect(read('31/12', { leaning: 'behind' })).toBe('2026-12-31');
  });

  it('needs a year for a birth, and puts none in the future', () => {
    const born = (text: string): string => read(text, { leaning: 'birth' });
    expect(['7/6/80', '24.12.26', '25.12.26', '7/6', 'tue'].map(born)).toEqual([
      '1980-06-07',
      '2026-12-24',
      '1926-12-25',
      'needs-year',
      'unreadable',
    ]);
  });

  it('is refused if any of it is not understood', () => {
    const texts = ['7', '0607', 'next tue', '7 ju', '7/6 soon', '1/2/3/4', 'jun 2027', '7:30', '?'];
    for (const text of texts) expect(read(text)).withContext(text).toBe('unreadable');
    for (const text of ['31/4', '29/2/27', '0/6', 'Tue 7 Jun'])
      expect(read(text)).withContext(text).toBe('no-such-day');
    for (const text of ['7/6/2', '7/6/202', '7/6/20277'])
      expect(read(text)).withContext(text).toBe('needs-year');
  });

  it('is read back as it is shown, in every order and language, on random days', () => {
    let seed = 15;
    const below = (limit: number): number => (seed = (seed * 48_271) % 2_147_483_647) % limit;
    for (const order of ['dmy', 'mdy', 'ymd'] as const)
      for (const language of LANGUAGES) {
        const wording = new Wording({ ...DEFAULT_SETTINGS, dateOrder: order }, language);
        for (let round = 0; round < 100; round++) {
          const date = addDays('1900-01-01', below(73_000));
          const [y, m, d] = date.split('-').map(Number);
          const figures = { dmy: [d, m, y], mdy: [m, d, y], ymd: [y, m, d] }[order];
          const context = { order, language, today: addDays(THURSDAY, below(3650)) };
          for (const text of [date, wording.date(date), figures.join('/.- '.charAt(below(4)))])
            expect(read(text, context)).withContext(`${text}, ${order}, ${language}`).toBe(date);
        }
      }
  });
});
