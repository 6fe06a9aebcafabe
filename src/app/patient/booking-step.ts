import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { type Params, RouterLink } from '@angular/router';
import { Icon } from '../ui/icon';
import { TakeFocus } from '../ui/take-focus';

/** The frame of one step: a way back, and one heading. */
@Component({
  selector: 'db-booking-step',
  imports: [RouterLink, Icon, TakeFocus],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'narrow-page stack' },
  template: `
    <a [routerLink]="back()" [queryParams]="backParams()"
      ><db-icon name="back" /><span i18n>Back</span></a
    >
    <h1 dbTakeFocus>{{ heading() }}</h1>
    <ng-content />
  `,
  styles: `
    :host {
      --control: 44px;

      padding-top: 8px;
    }

    a {
      display: flex;
      align-items: center;
      justify-self: start;
      min-height: 44px;
      margin: 0 0 -12px -6px;
      padding-inline-end: 12px;
    }
  `,
})
export class BookingStep {
  readonly heading = input.required<string>();
  readonly back = input.required<string>();
  readonly backParams = input<Params>();
}
