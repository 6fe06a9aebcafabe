import { groupBy } from '../../../contract/group-by';
import { rulesOfShift, type Shift } from '../../../contract/shifts';
import { addDays, type Range } from '../../../contract/wall-clock';
import { words } from '../../language/words';

const A_MONDAY = '2001-01-01';

/** A shift on one weekday. */
export type DayShift = Omit<Shift, 'weekdays'>;

/** The shifts of each weekday, Monday first. */
export type Week = DayShift[][];

/** A place in a `Week`. */
export interface Cell {
  day: number;
  place: number;
}

const PLAIN: DayShift = { start: '', end: '', everyWeeks: 1, ...rulesOfShift({}) };

/** Without the rules that say nothing, and in one order, so that equal shifts have equal JSON. */
export function tidy(shift: DayShift): DayShift {
  const { start, end, ...rules } = shift;
  const telling = Object.entries<unknown>(rules)
    .filter(([name, value]) => value !== undefined && value !== PLAIN[name as keyof DayShift])
    .sort(([a], [b]) => a.localeCompare(b));
  return { start, end, ...Object.fromEntries(telling) };
}

export function weekOf(shifts: Shift[]): Week {
  return [1, 2, 3, 4, 5, 6, 7].map((day) =>
    shifts
      .flatMap(({ weekdays, ...shift }) => (weekdays.includes(day) ? [tidy(shift)] : []))
      .sort((a, b) => a.start.localeCompare(b.start)),
  );
}

/** Days with the same times and rules share a shift. The same twice on a day stay two, and so overlap. */
export function groupWeek(week: Week): { shift: Shift; cells: Cell[] }[] {
  const all = week.flatMap((shifts, day) => {
    const texts = shifts.map((shift) => JSON.stringify(tidy(shift)));
    return shifts.map((shift, place) => {
      const repeats = texts.slice(0, place).filter((text) => text === texts[place]).length;
      return { shift, day, place, key: `${texts[place]} ${repeats}` };
    });
  });
  return [...groupBy(all, ({ key }) => key).values()].map((same) => ({
    shift: { weekdays: same.map(({ day }) => day + 1), ...tidy(same[0].shift) },
    cells: same.map(({ day, place }) => ({ day, place })),
  }));
}

export function shiftsOfWeek(week: Week): Shift[] {
  return groupWeek(week).map(({ shift }) => shift);
}

/** Puts the shifts that `change` returns in the place of the one in each cell. A day may have one cell. */
export function changeCells(
  week: Week,
  cells: Cell[],
  change: (shift: DayShift) => DayShift[],
): Week {
  return week.map((shifts, day) =>
    shifts.flatMap((shift, place) =>
      cells.some((cell) => cell.day === day && cell.place === place)
        ? change(shift).map(tidy)
        : [shift],
    ),
  );
}

const WHERE_AND_WHEN = ['siteId', 'everyWeeks', 'from', 'to'] as const;

/** Gives every working day these shifts. A day keeps its own site, rotation and dates, unless they change within a day. */
export function copyToWorkingDays(week: Week, model: DayShift[]): Week {
  return week.map((own) => {
    const [first] = own;
    if (!first) return own;
    const kept = WHERE_AND_WHEN.filter((rule) =>
      [own, model].every((shifts) => new Set(shifts.map((shift) => shift[rule])).size === 1),
    ).map((rule) => [rule, first[rule]] as const);
    return model.map((shift) => tidy({ ...shift, ...Object.fromEntries(kept) }));
  });
}

/** The part of a shift, with whatever comes before and after it. All keep its rules. */
export function splitShift(shift: DayShift, part: Range<string>): DayShift[] {
  const cuts = [shift.start, part.start, part.end, shift.end];
  return cuts
    .slice(1)
    .map((end, index) => ({ ...shift, start: cuts[index] ?? end, end }))
    .filter(({ start, end }) => start !== end);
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
  return shifts
    .map(
      ({ weekdays, start, end }) =>
        `${days(weekdays)} ${clockInWords(start)} – ${clockInWords(end)}`,
    )
    .join('; ');
}

export function clockInWords(clock: string): string {
  return clock && words().time(`${A_MONDAY}T${clock}:00`);
}
