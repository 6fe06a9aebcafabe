import { counted, type LabelParts } from '../../journal/labels.js';

/** To a patient, the doctor tells appointments apart. To staff, the patient does. */
function whose({ scope, resource, patient }: LabelParts): string {
  return scope.actor.role === 'patient' ? `appointment with ${resource}` : patient;
}

/** "Anna Sample, Mon 7 Jun, 9:30 am", or "3 appointments, 7 Jun – 9 Jun". */
export function visitsIn(parts: LabelParts): string {
  const { entry, range, when } = parts;
  return entry.rowCount > 1
    ? `${counted(entry.rowCount, 'appointment')}, ${range}`
    : `${whose(parts)}, ${when}`;
}

export function moveLabel(parts: LabelParts): string {
  return parts.entry.rowCount > 1
    ? `Move ${visitsIn(parts)}`
    : `Move ${whose(parts)} to ${parts.when}`;
}
