import { inject, Pipe, type PipeTransform } from '@angular/core';
import { ClinicService } from '../../session/clinic.service';

/** Empty where it would tell nobody anything: at the only site of a clinic. */
export function siteNameOf(
  siteId: string | undefined,
  clinic: Pick<ClinicService, 'site' | 'hasSites'>,
): string {
  const site = clinic.site(siteId);
  return site && (clinic.hasSites() || site.archived) ? site.name : '';
}

/** Adds the site to a text, as in "Dr Lee, Riverside". It is impure because a site can be renamed. */
@Pipe({ name: 'atSite', pure: false })
export class AtSitePipe implements PipeTransform {
  private readonly clinic = inject(ClinicService);

  transform(text: string | undefined, siteId: string | undefined): string {
    return [text, siteNameOf(siteId, this.clinic)].filter(Boolean).join(', ');
  }
}
