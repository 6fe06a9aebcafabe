import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { groupBy } from '../../../contract/group-by';
import type { ReportRow } from '../../../contract/schemas/reports';
import { addDays, daysFrom } from '../../../contract/wall-clock';
import { capitalised } from '../../../contract/wording';
import { ReportsApi } from '../../data/areas/reports-api';
import { DataService } from '../../data/data.service';
import { SheetHead } from '../../features/sheets/sheet-head';
import { SiteChoice } from '../../features/sites/site-filter';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { Field } from '../../ui/field';
import { LoadState } from '../../ui/load-state';
import { dateParam, injectSetParams } from '../../ui/view-params';
import { WhenPipe } from '../../ui/when.pipe';
import { BarChart, type Series } from './bar-chart';
import { MEASURES, OCCASIONAL } from './measures';

const LENGTHS = [1, 4, 6, 12, 26, 52];

@Component({
  selector: 'db-report-page',
  imports: [FormsModule, BarChart, Field, LoadState, SheetHead, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './report-page.html',
  styles: `
    .charts {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr));
      gap: 16px;
    }

    .columns {
      max-width: 46rem;
    }

    .table-frame .number {
      font-variant-numeric: tabular-nums;
      text-align: end;
    }

    tbody :is(th, td) {
      white-space: nowrap;
    }
  `,
})
export class ReportPage {
  private readonly data = inject(DataService);
  private readonly site = inject(SiteChoice);
  protected readonly clinic = inject(ClinicService);
  protected readonly setParams = injectSetParams();

  readonly date = input(undefined, { transform: dateParam });
  readonly weeks = input(6, {
    transform: (value?: string) => LENGTHS.find((weeks) => String(weeks) === value) ?? 6,
  });
  readonly resource = input<string>();
  readonly by = input('week', {
    transform: (value?: string) => (value === 'doctor' ? value : 'week'),
  });

  protected readonly lengths = LENGTHS;
  protected readonly measures = computed(() => [
    ...MEASURES,
    ...OCCASIONAL.filter((measure) => measure.of(this.rows())),
  ]);
  protected readonly doctorHeading = computed(() =>
    this.clinic.resources().some(({ title }) => title)
      ? $localize`Calendar`
      : capitalised(words().doctor),
  );
  protected readonly resourceId = computed(() => this.clinic.resource(this.resource())?.id);

  /** Unless a date is chosen, the weeks end with this one. */
  protected readonly range = computed(() => {
    const first = this.date() ?? addDays(this.clinic.today(), -7 * (this.weeks() - 1));
    return daysFrom(this.clinic.weekOf(first), 7 * this.weeks());
  });
  private readonly query = computed(() => ({
    ...this.range(),
    resourceId: this.resourceId(),
    siteId: this.site.siteId() ?? undefined,
  }));
  protected readonly report = this.data.watchCalendar(this.query, (query) =>
    this.data.area(ReportsApi).weeks(query),
  );

  protected readonly csv = computed(() =>
    this.data.area(ReportsApi).csvLink('report', this.query()),
  );
  protected readonly rows = computed(() =>
    (this.report.value() ?? []).toSorted(
      (a, b) => this.nameOf(a).localeCompare(this.nameOf(b)) || a.week.localeCompare(b.week),
    ),
  );
  protected readonly series = computed((): Series[] => {
    const isByWeek = this.by() === 'week';
    const groups = isByWeek
      ? groupBy(this.report.value() ?? [], (row) => row.week)
      : groupBy(this.rows(), (row) => row.resourceId);
    return [...groups.values()].map((rows) => ({
      name: isByWeek ? words().dayAndMonth(rows[0].week) : this.nameOf(rows[0]),
      rows,
    }));
  });

  protected nameOf({ resourceId }: ReportRow): string {
    return this.clinic.resource(resourceId)?.name ?? '';
  }
}
