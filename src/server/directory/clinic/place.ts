import type { ClinicSettings } from '../../../contract/schemas/clinic.js';
import { oneLine } from '../../platform/text/one-line.js';

export function placeOf(clinic: ClinicSettings, homeAddress: string): string {
  return (homeAddress || `${clinic.name}\n${clinic.address}`)
    .split('\n')
    .map(oneLine)
    .filter(Boolean)
    .join(', ');
}
