import { groupBy } from '../../../contract/group-by';
import type { Shift } from '../../../contract/shifts';
import { addDays, type Range } from '../../../contract/wall-clock';
import { words } from '../../language/words';

const A_MONDAY = '2001-01-01';

/** The times of each weekday, Monday first. */
export type Week = Range<string>[][];

export function weekOf(shifts: Shift[]): Week {
  return [1, 2, 3, 4, 5, 6, 7].map((day) =>
    shifts
      .filter(({ weekdays }) => weekdays.includes(day))
      .map(({ start, end }) => ({ start, end }))
      .sort((a, b) => a.start.localeCompare(b.start)),
  );
}

/** Days with the same times share a shift. The same times twice on a day stay two, and so overlap. */
export function shiftsOfWeek(week: Week): Shift[] {
  const all = week.flatMap((times, index) =>
    times.map((time, place) => {
      const repeats = times
        .slice(0, place)
        .filter(({ start, end }) => start === time.start && end === time.end).length;
      return { ...time, day: index + 1, key: `${time.start} ${time.end} ${repeats}` };
    }),
  );
  return [...groupBy(all, ({ key }) => key).values()].map((same) => ({
    weekdays: same.map(({ day }) => day),
    start: same[0].start,
    end: same[0].end,
  }));
}

export function weekdayName(day: number): string {
  return words().weekday(addDays(A_MONDAY, day - 1));
}

/** Mon–Fri 9:00 am – 1:00 pm; Sat 9:00 am – 12:00 pm */
export function shiftsInWords(shifts: Shift[]): string {
  const days = (weekdays: number[]): string => {
    const names = weekdays.map((day) => weekdayName(day).slice(0, 3));
    const isRun =
      names.length > 2 &&
      weekdays.every((day, index) => index === 0 || weekdays[index - 1] === day - 1);
    return isRun ? [names[0], names.at(-1)].join('–') : names.join(', ');
  };
  const at = (clock: string): string => `${A_MONDAY}T${clock}:00`;
  return shifts
    .map(
      ({ weekdays, start, end }) =>
        `${days(weekdays)} ${words().times({ start: at(start), end: at(end) })}`,
    )
    .join('; ');
}
