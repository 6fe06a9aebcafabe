import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  output,
  signal,
} from '@angular/core';
import type { Appointment } from '../../contract/schemas/appointments';
import type { Slot } from '../../contract/schemas/slots';
import { addDays, dateOf, daysFrom, type LocalDate } from '../../contract/wall-clock';
import { DataService } from '../data/data.service';
import { ClinicService } from '../session/clinic.service';
import { DateNav } from '../ui/date-nav';
import { ErrorSummary } from '../ui/error-summary';
import { FocusOnShow } from '../ui/focus-on-show';
import { LoadState } from '../ui/load-state';
import { Submission } from '../ui/submission';
import { WhenPipe } from '../ui/when.pipe';
import { UndoService } from '../undo/undo.service';
import { TimeList } from './time-list';
import { VisitPlace } from './visit-place';

/** Other times with the same doctor. The appointment keeps its time until a move succeeds. */
@Component({
  selector: 'db-reschedule-panel',
  imports: [DateNav, ErrorSummary, FocusOnShow, LoadState, TimeList, VisitPlace, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <db-error-summary [problem]="submission.problem()" />
    @if (chosen(); as slot) {
      <p class="callout tone-free" dbFocusOnShow i18n>
        The new time is <strong>{{ slot.start | when }}</strong>.
      </p>
      @if (clinic.showsSites(appointment().mode)) {
        <db-visit-place mode="in-person" [siteId]="slot.siteId" />
      }
      <div class="row">
        <button class="button primary" type="button" (click)="move(slot)" i18n>
          Move my appointment
        </button>
        <button class="button" type="button" (click)="chosen.set(undefined)" i18n>Back</button>
      </div>
    } @else {
      <div class="row">
        <p dbFocusOnShow i18n>Choose a new time. Until you do, you keep this one.</p>
        <button class="button" type="button" (click)="closed.emit()" i18n>Keep this time</button>
      </div>
      <db-date-nav
        [range]="range()"
        [earliest]="clinic.today()"
        (stepped)="step($event)"
        (picked)="date.set($event)"
      />
      <db-load-state [of]="free" />
      @if (free.value(); as slots) {
        <db-time-list
          [slots]="slots"
          [mode]="appointment().mode"
          [toOpen]="toOpen.value() ?? []"
          (chosen)="chosen.set($event[0])"
        />
        @if (slots.length === 0) {
          <p class="empty" i18n>There are no free times on these days.</p>
        }
      }
    }
  `,
})
export class ReschedulePanel {
  private readonly data = inject(DataService);
  private readonly undo = inject(UndoService);
  protected readonly clinic = inject(ClinicService);

  readonly appointment = input.required<Appointment>();
  readonly closed = output();

  protected readonly submission = new Submission();
  protected readonly chosen = signal<Slot | undefined>(undefined);
  protected readonly date = signal<LocalDate | undefined>(undefined);
  protected readonly range = computed(() => {
    const day = this.date() ?? dateOf(this.appointment().start);
    return daysFrom(day < this.clinic.today() ? this.clinic.today() : day, 7);
  });
  private readonly search = computed(() => {
    const { id: appointmentId, resourceId } = this.appointment();
    return { ...this.range(), resourceId, appointmentId };
  });
  protected readonly free = this.data.watchCalendar(this.search, (view) =>
    this.data.availability.slots(view),
  );
  protected readonly toOpen = this.data.watchCalendar(this.search, async (view) =>
    (await this.data.availability.days(view)).filter(({ opensAt }) => opensAt),
  );

  protected step(direction: number): void {
    this.date.set(addDays(this.range().from, direction * 7));
  }

  protected async move(slot: Slot): Promise<void> {
    await this.submission.run(async () => {
      this.undo.announce(
        await this.data.appointments.reschedule(this.appointment(), slot),
        $localize`Appointment moved.`,
      );
      this.closed.emit();
    });
    this.chosen.set(undefined);
  }
}
