/** Who asked for a cancellation, in the codes that FHIR has for its reason. */
import type { Canceller } from '../../../contract/status.js';

const SYSTEM = 'http://terminology.hl7.org/CodeSystem/appointment-cancellation-reason';
const CODES: Record<Canceller, string> = { patient: 'pat', clinic: 'prov' };

interface Coding {
  system?: string | undefined;
  code?: string | undefined;
}

export function codingOf(cancelledBy: Canceller | null): Coding[] {
  return cancelledBy ? [{ system: SYSTEM, code: CODES[cancelledBy] }] : [];
}

/** A narrower code, such as `pat-fb`, begins with its parent's. */
export function cancellerIn(codings: Coding[] = []): Canceller | undefined {
  const parents = codings.flatMap(({ system, code }) =>
    system === SYSTEM ? (code?.split('-')[0] ?? []) : [],
  );
  if (parents.includes(CODES.patient)) return 'patient';
  return parents.includes(CODES.clinic) || parents.includes('maint') ? 'clinic' : undefined;
}
