import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { addDays, type DateRange, daysBetween } from '../../../contract/wall-clock';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { DateNav } from '../../ui/date-nav';
import { Icon } from '../../ui/icon';
import { injectSetParams } from '../../ui/view-params';
import { SiteChoice, SiteFilter } from '../sites/site-filter';

/** A sheet's heading: with its controls on screen, and with the clinic and the dates on paper. */
@Component({
  selector: 'db-sheet-head',
  imports: [DateNav, Icon, SiteFilter],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="row screen-only">
      <h1>{{ heading() }}</h1>
      <db-date-nav
        [range]="range()"
        (stepped)="step($event)"
        (picked)="setParams({ date: $event })"
      />
      <db-site-filter />
      <ng-content />
      <button class="button" type="button" (click)="print()">
        <db-icon name="print" /><ng-container i18n>Print</ng-container>
      </button>
    </div>
    <p class="print-only">
      <strong>{{ heading() }}</strong> · {{ place() }} · {{ dates() }}
    </p>
  `,
  styles: `
    .row {
      gap: 8px 20px;
    }

    .print-only {
      margin-bottom: 4px;
      break-after: avoid;
    }

    @media (max-width: 799px) {
      h1 {
        flex: 1;
      }

      db-date-nav {
        order: 1;
        width: 100%;
      }
    }
  `,
})
export class SheetHead {
  protected readonly clinic = inject(ClinicService);
  private readonly site = inject(SiteChoice);
  protected readonly setParams = injectSetParams();

  readonly heading = input.required<string>();
  readonly range = input.required<DateRange>();

  protected readonly place = computed(() =>
    [...new Set([this.clinic.name(), this.clinic.site(this.site.siteId())?.name])]
      .filter(Boolean)
      .join(', '),
  );
  protected readonly dates = computed(() => {
    const { from, to } = this.range();
    return [...new Set([from, addDays(to, -1)])].map(words().date).join(' – ');
  });

  protected step(direction: number): void {
    const { from, to } = this.range();
    void this.setParams({ date: addDays(from, direction * daysBetween(from, to)) });
  }

  protected print(): void {
    window.print();
  }
}
