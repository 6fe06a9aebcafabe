import { inSentence } from '../../contract/wording';
import { words } from '../language/words';
import type { ClinicService } from '../session/clinic.service';

/** What a sentence calls whoever has this calendar, as in "the nurse will answer". */
export function wordFor(clinic: ClinicService, resourceId: string | undefined): string {
  return inSentence(clinic.resource(resourceId)?.title ?? '') || words().doctor;
}
