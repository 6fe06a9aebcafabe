import { rulesOfShift, type Shift } from '../../../contract/shifts.js';
import { addDays } from '../../../contract/wall-clock.js';
import { SHORT_WEEKDAYS } from '../../journal/columns.js';
import { counted } from '../../journal/labels.js';
import type { Scope } from '../../platform/scope/context.js';
import { allSites } from '../sites/queries.js';

/** A calendar's hours in one line, for the audit trail. */
export async function describeShifts(scope: Scope, shifts: Shift[]): Promise<string> {
  const types = await scope.db.selectFrom('visitTypes').select(['id', 'name']).execute();
  const names = new Map([...types, ...(await allSites(scope))].map(({ id, name }) => [id, name]));

  const rulesOf = (shift: Shift): string[] => {
    const { siteId, label, from, to, everyWeeks = 1, slotMinutes } = shift;
    const { visitTypeIds, online, release, places } = rulesOfShift(shift);
    return [
      label,
      siteId && names.get(siteId),
      from && `from ${scope.words.date(from)}`,
      to && `until ${scope.words.date(addDays(to, -1))}`,
      everyWeeks > 1 && `every ${everyWeeks} weeks`,
      slotMinutes && `${slotMinutes}-minute slots`,
      visitTypeIds && `for ${visitTypeIds.map((id) => names.get(id)).join(' or ')}`,
      !online && 'staff only',
      release && `released at ${release.at}, ${counted(release.daysBefore, 'day')} before`,
      places > 1 && `${places} places`,
    ].filter((part): part is string => Boolean(part));
  };

  return shifts
    .map((shift) => {
      const days = shift.weekdays.map((day) => SHORT_WEEKDAYS[day - 1]).join(' ');
      return [`${days} ${shift.start}–${shift.end}`, ...rulesOf(shift)].join(', ');
    })
    .join('; ');
}
