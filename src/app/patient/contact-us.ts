import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { ClinicService } from '../session/clinic.service';

@Component({
  selector: 'db-contact-us',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (clinic.site(siteId())?.phone || clinic.settings().phone; as phone) {
      <ng-container i18n
        >Please call <a [href]="'tel:' + phone">{{ phone }}</a>.</ng-container
      >
    } @else {
      <ng-container i18n>Please contact the clinic.</ng-container>
    }
  `,
  styles: `
    a {
      white-space: nowrap;
    }
  `,
})
export class ContactUs {
  protected readonly clinic = inject(ClinicService);

  /** The site whose own number to give, if it has one. */
  readonly siteId = input<string>();
}
