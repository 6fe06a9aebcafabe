import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { daysFrom } from '../../../contract/wall-clock';
import { DataService } from '../../data/data.service';
import { loadDiary } from '../../data/diary';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { Field } from '../../ui/field';
import { LoadState } from '../../ui/load-state';
import { dateParam, injectSetParams } from '../../ui/view-params';
import { SiteChoice } from '../sites/site-filter';
import { SheetHead } from './sheet-head';
import { buildTimetable } from './timetable';
import { timetableItems } from './timetable-items';
import { TimetableTable } from './timetable-table';

const MOST_DAYS = 84;
const INTERVALS = [10, 15, 20, 30, 60];

@Component({
  selector: 'db-timetable-page',
  imports: [FormsModule, Field, LoadState, SheetHead, TimetableTable],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './timetable-page.html',
  styles: `
    @media print {
      :host {
        display: block;
      }
    }
  `,
})
export class TimetablePage {
  private readonly data = inject(DataService);
  private readonly session = inject(SessionService);
  private readonly site = inject(SiteChoice);
  protected readonly clinic = inject(ClinicService);
  protected readonly setParams = injectSetParams();

  readonly date = input(undefined, { transform: dateParam });
  readonly by = input('resource', {
    transform: (value?: string): 'days' | 'resource' => (value === 'days' ? value : 'resource'),
  });
  readonly days = input(1, {
    transform: (value?: string) => Math.min(MOST_DAYS, Math.max(1, Math.floor(Number(value)) || 1)),
  });
  readonly resource = input<string>();
  readonly time = input('down', {
    transform: (value?: string): 'down' | 'across' => (value === 'across' ? value : 'down'),
  });
  /** An interval in minutes, or `occurring`. */
  readonly scale = input<string>();

  protected readonly intervals = INTERVALS;
  protected readonly mostDays = MOST_DAYS;
  protected readonly interval = computed(() =>
    this.scale() === 'occurring'
      ? null
      : (INTERVALS.find((minutes) => String(minutes) === this.scale()) ?? 30),
  );
  protected readonly seesAll = computed(() => this.session.can('see-timeline'));
  protected readonly resourceId = computed(() =>
    this.seesAll()
      ? this.clinic.resource(this.resource())?.id
      : (this.session.account()?.resourceId ?? undefined),
  );
  protected readonly range = computed(() =>
    daysFrom(this.date() ?? this.clinic.today(), this.days()),
  );
  protected readonly diary = this.data.watchCalendar(
    () => ({ ...this.range(), resourceId: this.resourceId() }),
    (view) => loadDiary(this.data, view),
  );

  protected readonly tables = computed(() => {
    const items = timetableItems(this.diary.value() ?? [], this.clinic, {
      siteId: this.site.siteId(),
      resourceId: this.resourceId(),
      sharesColumns: this.by() === 'days' && !this.resourceId(),
    });
    const resources = this.clinic
      .allResources()
      .filter(({ id }) => id === (this.resourceId() ?? id));
    const only = this.by() === 'days' ? this.clinic.resource(this.resourceId())?.name : undefined;
    return buildTimetable(items, {
      range: this.range(),
      by: this.by(),
      interval: this.interval(),
      direction: this.time(),
      resources,
    }).map((table) => (only ? { ...table, caption: `${only}: ${table.caption}` } : table));
  });
}
