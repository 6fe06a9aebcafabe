import type { Appointment } from '../../../contract/schemas/appointments.js';
import type { HoursPreview, ResourceChanges } from '../../../contract/schemas/resources.js';
import { rulesOfShift, workedOn } from '../../../contract/shifts.js';
import { addDays, dateOf, localTime } from '../../../contract/wall-clock.js';
import { findResource, shiftsOf } from '../../directory/resources/queries.js';
import { columnsOf } from '../../directory/resources/rows.js';
import { assertShiftsSound, type ResourceRow } from '../../directory/resources/table.js';
import { withValues } from '../../journal/changes.js';
import type { Scope } from '../../platform/scope/context.js';
import { upcomingAppointments } from '../appointments/queries.js';
import { planRegeneration } from '../slots/regenerate.js';
import { assertVisitsAllow } from '../slots/rules.js';

function isInShift(resource: ResourceRow, { start, end, siteId }: Appointment): boolean {
  return [addDays(dateOf(start), -1), dateOf(start)]
    .flatMap((date) => workedOn(shiftsOf(resource), date))
    .filter(({ shift }) => rulesOfShift(shift).siteId === siteId)
    .some((shift) => shift.start <= localTime(start) && localTime(end) <= shift.end);
}

/** What new hours would mean for the slots and appointments that exist. */
export async function previewHours(
  scope: Scope,
  id: string,
  input: ResourceChanges,
): Promise<HoursPreview> {
  const before = await findResource(scope.db, id);
  const after = withValues(before, columnsOf(input));
  await assertShiftsSound(scope.db, before, after);
  const { outdated, missing, changed } = await planRegeneration(scope, after);
  await assertVisitsAllow(scope, changed, 'shifts');
  const upcoming = await upcomingAppointments(scope, (rows) => rows.where('resourceId', '=', id));
  return {
    deleted: outdated.length,
    created: missing.length,
    changed: changed.length,
    outside: upcoming.filter((visit) => isInShift(before, visit) && !isInShift(after, visit)),
  };
}
