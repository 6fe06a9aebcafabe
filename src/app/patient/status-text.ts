import type { Appointment } from '../../contract/schemas/appointments';

/** Where an appointment stands, and what happens next. `host` is a word such as "doctor". */
export function statusText(
  { status, mode, proposal }: Appointment,
  host: string,
): { heading: string; next?: string } {
  const chooseAgain = $localize`The time is no longer kept for you. You are welcome to choose another.`;
  switch (status) {
    case 'waiting':
      return {
        heading: $localize`Your request has been sent`,
        next: $localize`The ${host}:doctor: will confirm or decline it. We will email you the answer, and it will show here too. Until then, the time is kept for you.`,
      };
    case 'confirmed':
      return {
        heading: $localize`Your appointment is confirmed`,
        next:
          mode === 'in-person'
            ? $localize`Please arrive a few minutes early. If you cannot come, cancel so that someone else can have the time.`
            : $localize`Please be ready a few minutes early. If you cannot take the call, cancel so that someone else can have the time.`,
      };
    case 'declined':
      return {
        heading: $localize`Your request was declined`,
        next: proposal ? undefined : chooseAgain,
      };
    case 'expired':
      return { heading: $localize`Your request has expired`, next: chooseAgain };
    case 'cancelled':
      return { heading: $localize`This appointment is cancelled`, next: chooseAgain };
    default:
      return { heading: $localize`Your appointment` };
  }
}
