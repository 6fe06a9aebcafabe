import type { Appointment } from '../../../contract/schemas/appointments';
import { canBecome, STATUS_AFTER, type StatusVerb } from '../../../contract/status';
import { dateOf } from '../../../contract/wall-clock';
import type { ClinicService } from '../../session/clinic.service';

export type Step = StatusVerb | 'call-in';

export const VERB_NAMES: Record<Step, string> = {
  confirm: $localize`Confirm`,
  decline: $localize`Decline…`,
  arrive: $localize`Arrived`,
  'call-in': $localize`Call in`,
  complete: $localize`Completed`,
  'no-show': $localize`No-show`,
  cancel: $localize`Cancel appointment…`,
};

/**
 * The status changes that make sense now: no arrival before the day, and no no-show before the
 * start.
 */
export function nextSteps({ status, start, calledAt }: Appointment, clinic: ClinicService): Step[] {
  const isDue = dateOf(start) <= clinic.today();
  const isTimely: Partial<Record<StatusVerb, boolean>> = {
    arrive: isDue,
    complete: isDue,
    'no-show': clinic.hasPassed(start),
  };
  return (Object.keys(VERB_NAMES) as Step[]).filter((verb) =>
    verb === 'call-in'
      ? status === 'arrived' && !calledAt
      : canBecome(status, STATUS_AFTER[verb]) && (isTimely[verb] ?? true),
  );
}
