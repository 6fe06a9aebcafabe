import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { injectSetParams } from '../ui/view-params';
import type { RotaView } from './rota';

/** What the timeline shows. The page's address holds each choice. */
@Component({
  selector: 'db-timeline-options',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <input
      #text
      type="search"
      placeholder="Name or department"
      i18n-placeholder
      aria-label="Filter by name or department"
      i18n-aria-label
      [value]="filter()"
      (input)="setParams({ filter: text.value || null }, { replaceUrl: true })"
    />
    <div class="segments" role="group" aria-label="View" i18n-aria-label>
      <button
        class="button"
        type="button"
        [attr.aria-pressed]="layout() === 'hours'"
        (click)="layout() === 'shifts' && setParams({ zoom: null })"
        i18n
      >
        Hours
      </button>
      <button
        class="button"
        type="button"
        [attr.aria-pressed]="layout() === 'shifts'"
        (click)="setParams({ zoom: 'shifts' })"
        i18n
      >
        Shifts
      </button>
    </div>
    <ng-content />
    <label class="check">
      <input
        #hide
        type="checkbox"
        [checked]="hours() === 'business'"
        (change)="setParams({ hours: hide.checked ? null : 'all' })"
      />
      <span i18n>Hide non-business hours</span>
    </label>
  `,
  styles: `
    :host {
      display: contents;
    }

    input[type='search'] {
      flex: 1 1 8rem;
      width: 0;
      max-width: 15rem;
    }
  `,
})
export class TimelineOptions {
  protected readonly setParams = injectSetParams();

  readonly filter = input.required<string>();
  readonly layout = input.required<RotaView['zoom']>();
  readonly hours = input.required<RotaView['hours']>();
}
