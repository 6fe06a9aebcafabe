import type { Release, SlotRules } from '../../../contract/schemas/slot-rules';
import { words } from '../../language/words';
import type { ClinicService } from '../../session/clinic.service';

/** A short phrase for each rule that sets these slots apart. A plain slot at a clinic's only site has none. */
export function describeRules(rules: SlotRules, clinic: ClinicService): string[] {
  const { siteId, label, visitTypeIds, online, release, places } = rules;
  const site = clinic.site(siteId);
  const types = visitTypeIds?.flatMap((id) => clinic.visitType(id)?.name ?? []).join(', ');
  return [
    label,
    site?.archived ? $localize`${site.name}:site: (archived)` : clinic.hasSites() && site?.name,
    types && $localize`Only ${types}:types:`,
    !online && $localize`Staff only`,
    online && release && describeRelease(release),
    places > 1 && $localize`${places}:count: places`,
  ].filter((phrase): phrase is string => Boolean(phrase));
}

function describeRelease({ daysBefore, at }: Release): string {
  // A form's release may be half typed.
  if (!at) return '';
  const time = words().time(`2001-01-01T${at}:00`);
  if (!daysBefore) return $localize`Opens at ${time}:time: on the day`;
  return daysBefore === 1
    ? $localize`Opens at ${time}:time: the day before`
    : $localize`Opens at ${time}:time:, ${daysBefore}:count: days before`;
}
