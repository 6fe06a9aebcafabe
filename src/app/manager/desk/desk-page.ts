import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { MatDialog } from '@angular/material/dialog';
import type { Appointment } from '../../../contract/schemas/appointments';
import { LIVE_STATUSES } from '../../../contract/status';
import { addDays, dateOf, daysFrom, type LocalDate } from '../../../contract/wall-clock';
import { DataService } from '../../data/data.service';
import type { Step } from '../../features/appointments/next-steps';
import { injectTakeStep } from '../../features/appointments/take-step';
import { openBooking } from '../../features/appointments/book-dialog';
import { RebookNotice } from '../../features/blocks/rebook-notice';
import { isAtSite } from '../../features/diary/calendar-items';
import { injectOpenItem } from '../../features/diary/diary-items';
import { ErasureNotice } from '../../features/privacy/erasure-notice';
import { SiteChoice, SiteFilter } from '../../features/sites/site-filter';
import { ClinicService } from '../../session/clinic.service';
import { DateNav } from '../../ui/date-nav';
import { Icon } from '../../ui/icon';
import { LoadState } from '../../ui/load-state';
import { dateParam, injectSetParams } from '../../ui/view-params';
import { UndoService } from '../../undo/undo.service';
import { CallList } from './call-list';
import { DayQueue } from './day-queue';
import { RequestQueue } from './request-queue';

@Component({
  selector: 'db-desk-page',
  imports: [
    CallList,
    DateNav,
    DayQueue,
    ErasureNotice,
    Icon,
    LoadState,
    RebookNotice,
    RequestQueue,
    SiteFilter,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page stack' },
  template: `
    <div class="row">
      <h1 i18n>Front desk</h1>
      <db-site-filter />
      <button class="button push" type="button" (click)="squeezeIn()" i18n>Squeeze in</button>
      <button class="button primary" type="button" aria-keyshortcuts="Alt+N" (click)="book()">
        <db-icon name="phone" /><ng-container i18n>Book</ng-container
        ><kbd aria-hidden="true" i18n>Alt+N</kbd>
      </button>
    </div>
    <db-rebook-notice /><db-erasure-notice />
    <div class="panes">
      <section class="stack tight">
        <db-date-nav [range]="range()" (stepped)="step($event)" (picked)="goTo($event)" />
        <db-load-state [of]="visits" />
        @if (shown(); as appointments) {
          <db-day-queue
            [appointments]="appointments"
            (opened)="open($event)"
            (changed)="changeStatus($event.appointment, $event.verb)"
          />
        }
      </section>
      <div class="stack"><db-call-list /><db-request-queue (opened)="open($event)" /></div>
    </div>
  `,
  styles: `
    :host {
      max-width: 86rem;
    }

    .panes {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      align-items: start;
      gap: 24px;

      @media (min-width: 1100px) {
        grid-template-columns: minmax(0, 1fr) 22rem;
      }
    }

    kbd {
      font: 400 0.8125rem var(--font);

      @media (pointer: coarse) {
        display: none;
      }
    }
  `,
})
export class DeskPage {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);
  private readonly takeStep = injectTakeStep();
  private readonly dialog = inject(MatDialog);
  private readonly site = inject(SiteChoice);
  private readonly setParams = injectSetParams();
  protected readonly open = injectOpenItem();

  readonly date = input(undefined, { transform: dateParam });

  protected readonly range = computed(() => daysFrom(this.date() ?? this.clinic.today(), 1));
  protected readonly visits = this.data.watchCalendar(this.range, (view) =>
    this.data.appointments.list(view, LIVE_STATUSES),
  );

  protected readonly shown = computed(() =>
    this.visits.value()?.filter((visit) => isAtSite(visit, this.site.siteId())),
  );

  constructor() {
    inject(UndoService)
      .reversedAt.pipe(takeUntilDestroyed())
      .subscribe(({ start }) => this.goTo(dateOf(start)));
  }

  /** Today is left out of the address, so that a page that stays open follows the date. */
  protected goTo(date: LocalDate): void {
    void this.setParams({ date: date === this.clinic.today() ? null : date });
  }

  protected step(direction: number): void {
    this.goTo(addDays(this.range().from, direction));
  }

  protected changeStatus(appointment: Appointment, step: Step): void {
    this.takeStep(appointment, step, this.visits);
  }

  protected squeezeIn(): void {
    openBooking(this.dialog, { squeezeOn: this.range().from });
  }

  protected book(): void {
    openBooking(this.dialog, {});
  }
}
