import type { Appointment } from '../../../contract/schemas/appointments';
import type { ClinicService } from '../../session/clinic.service';

/** Its own, and then those of its room or second person. */
export function calendarsOf({ resourceId, otherResourceIds }: Appointment): string[] {
  return [resourceId, ...otherResourceIds];
}

/**
 * Whatever it takes besides the calendar that it is shown on, and whether it is in a group.
 * An ordinary visit has none.
 */
export function visitDetails(
  visit: Appointment,
  clinic: ClinicService,
  shownOn = visit.resourceId,
): string[] {
  const others = calendarsOf(visit).filter((id) => id !== shownOn);
  return [
    ...others.map((id) => clinic.resource(id)?.name ?? ''),
    visit.group ? $localize`Group of ${visit.group.places}:count:` : '',
  ].filter(Boolean);
}
