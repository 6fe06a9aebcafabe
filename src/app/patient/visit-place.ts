import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { VisitMode } from '../../contract/schemas/visit-types';
import { ClinicService } from '../session/clinic.service';

/** Patients know the way to a clinic's only site, unless it gives directions. */
export function needsPlace(clinic: ClinicService, siteId: string, mode: VisitMode): boolean {
  const site = clinic.site(siteId);
  return mode !== 'in-person' || clinic.hasSites() || Boolean(site?.archived || site?.directions);
}

/** Where to come, or what will happen instead. */
@Component({
  selector: 'db-visit-place',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @switch (mode()) {
      @case ('phone') {
        <strong i18n>Phone call</strong>
        @if (isAhead()) {
          <span i18n>We will call you. You do not need to come in.</span>
        }
      }
      @case ('video') {
        <strong i18n>Video call</strong>
        @if (isAhead()) {
          @if (clinic.settings().videoUrl) {
            <span i18n>You join by a link. You do not need to come in.</span>
          } @else {
            <span i18n>We will send you a link. You do not need to come in.</span>
          }
        }
      }
      @default {
        @if (site(); as site) {
          <strong>{{ site.name }}</strong>
          @if (isAhead()) {
            <span class="as-typed">{{ site.address }}</span>
            @if (site.phone || clinic.settings().phone; as phone) {
              <a [href]="'tel:' + phone">{{ phone }}</a>
            }
            <span class="as-typed muted">{{ site.directions }}</span>
          }
        }
      }
    }
  `,
  styles: `
    :host {
      display: grid;
      justify-items: start;
    }
  `,
})
export class VisitPlace {
  protected readonly clinic = inject(ClinicService);

  readonly siteId = input.required<string>();
  readonly mode = input.required<VisitMode>();
  /** A visit that is over or called off needs only the name. */
  readonly isAhead = input(true);

  protected readonly site = computed(() => this.clinic.site(this.siteId()));
}
