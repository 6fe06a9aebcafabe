import { rulesOfShift, type Shift } from '../../../contract/shifts';
import { addDays } from '../../../contract/wall-clock';
import { describeRules } from '../../features/slot-rules/describe-rules';
import { words } from '../../language/words';
import type { ClinicService } from '../../session/clinic.service';
import { termsOf } from './terms';
import { type DayShift, shiftsInWords, shiftsOfWeek, type Week } from './week-of-shifts';

/** People count to the last day, not the day after. */
export function describeDates({ from, to }: Pick<Shift, 'from' | 'to'>): string {
  const first = from && words().date(from);
  const last = to && words().date(addDays(to, -1));
  if (first && last) return first === last ? first : `${first} – ${last}`;
  if (first) return $localize`From ${first}:date:`;
  return last ? $localize`Until ${last}:date:` : '';
}

function describeRotation({ everyWeeks = 1 }: DayShift): string {
  return everyWeeks > 1 ? $localize`Every ${everyWeeks}:count: weeks` : '';
}

/** It is as often a slip as a night shift. */
function describeOvernight({ start, end }: DayShift): string {
  return end > '00:00' && end <= start ? $localize`Ends the next day` : '';
}

/** Empty for a plain shift. The first site goes without saying. */
export function describeShift(shift: DayShift, clinic: ClinicService): string {
  return [
    describeOvernight(shift),
    ...describeRules({ ...rulesOfShift(shift), siteId: shift.siteId ?? '' }, clinic),
    shift.slotMinutes && $localize`${shift.slotMinutes}:count: min slots`,
    describeRotation(shift),
    describeDates(shift),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Joins the shifts of a day that follow each other without a break, where `kindOf` is the same. */
export function joinShifts<T extends DayShift>(shifts: T[], kindOf: (shift: T) => string): T[] {
  return shifts.reduce<T[]>((joined, shift) => {
    const last = joined.at(-1);
    return last?.end === shift.start && kindOf(last) === kindOf(shift)
      ? joined.with(-1, { ...last, end: shift.end })
      : [...joined, shift];
  }, []);
}

function describeWeek(week: Week, clinic: ClinicService): string {
  const noteOf = (shift: DayShift): string =>
    [
      shift.siteId && clinic.site(shift.siteId)?.name,
      describeRotation(shift) || describeDates(shift),
      describeOvernight(shift),
    ]
      .filter(Boolean)
      .join(', ');
  const outline = week.map((shifts) =>
    joinShifts(shifts, noteOf).map((shift) => {
      const { start, end } = shift;
      return { start, end, label: noteOf(shift) };
    }),
  );
  return shiftsOfWeek(outline)
    .map((shift) => shiftsInWords([shift]) + (shift.label ? ` (${shift.label})` : ''))
    .join('; ');
}

/** When and where someone works, in a line for each term that is not over. */
export function describeHours(shifts: Shift[], clinic: ClinicService): string[] {
  const [terms, today] = [termsOf(shifts), clinic.today()];
  const toCome = terms.filter(({ to }) => !to || to > today);
  return (toCome.length > 0 ? toCome : terms.slice(-1)).map(({ from, to, week }) =>
    [
      describeDates({ from: from && from > today ? from : undefined, to }),
      describeWeek(week, clinic),
    ]
      .filter(Boolean)
      .join(': '),
  );
}
