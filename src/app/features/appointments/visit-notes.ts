import type { Appointment } from '../../../contract/schemas/appointments';
import type { Sign } from '../../calendar/box';
import type { ClinicService } from '../../session/clinic.service';

export const SIGN_NAMES: Record<Sign, string> = {
  squeezed: $localize`Squeezed in`,
  phone: $localize`By phone`,
  video: $localize`By video`,
  alert: $localize`Has an alert`,
  blocked: $localize`To be rebooked`,
};

/** What sets a visit apart from an ordinary one. */
export function signsOf({ squeezeIn, mode }: Appointment): Sign[] {
  return [...(squeezeIn ? ['squeezed' as const] : []), ...(mode === 'in-person' ? [] : [mode])];
}

/** The names of its room and second person. */
export function othersOf(visit: Appointment, clinic: Pick<ClinicService, 'resource'>): string[] {
  return visit.otherResourceIds.flatMap((id) => clinic.resource(id)?.name ?? []);
}
