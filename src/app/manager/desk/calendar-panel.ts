import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { RouterLink } from '@angular/router';
import type { LocalDate } from '../../../contract/wall-clock';
import { placesLeftIn, visitsIn } from '../../data/diary';
import { openBlock, openSickness } from '../../features/blocks/open-block';
import { joined } from '../../features/slots/working-time';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { WhenPipe } from '../../ui/when.pipe';
import type { CalendarDay } from './day-layout';
import { PanelFrame } from './panel-frame';

/** One column's day, and what reception can do to all of it. */
@Component({
  selector: 'db-calendar-panel',
  imports: [RouterLink, PanelFrame, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-panel-frame [heading]="day().name">
      <div>
        <p>{{ date() | when: 'day' }}</p>
        <p class="muted">{{ day().note }}</p>
        <p>{{ hours() }}</p>
        <p i18n>{{ booked() }} booked, {{ free() }} free</p>
      </div>
      <div class="stack tight">
        @if (date() === clinic.today()) {
          <button class="button" type="button" (click)="walkedIn.emit()" i18n>
            Take a walk-in
          </button>
        }
        @if (date() >= clinic.today()) {
          @if (day().resource.kind === 'doctor') {
            <button class="button" type="button" (click)="recordSickness()" i18n>Off sick…</button>
          }
          <button class="button" type="button" (click)="block()" i18n>Block time…</button>
        }
        <a
          class="button"
          routerLink="/sheets/day-list"
          [queryParams]="{ date: date(), resource: day().id }"
          i18n
          >Print the day list</a
        >
      </div>
    </db-panel-frame>
  `,
})
export class CalendarPanel {
  private readonly dialog = inject(MatDialog);
  protected readonly clinic = inject(ClinicService);

  readonly day = input.required<CalendarDay>();
  readonly date = input.required<LocalDate>();
  readonly walkedIn = output();

  protected readonly hours = computed(
    () =>
      joined(this.day().shifts)
        .map((span) => words().times(span))
        .join(', ') || $localize`No usual hours on this day.`,
  );
  protected readonly booked = computed(() => this.day().items.flatMap(visitsIn).length);
  protected readonly free = computed(() =>
    this.day().items.reduce((sum, item) => sum + placesLeftIn(item), 0),
  );

  protected recordSickness(): void {
    openSickness(this.dialog, { resourceId: this.day().id, date: this.date() });
  }

  protected block(): void {
    openBlock(this.dialog, { resourceId: this.day().id, date: this.date() });
  }
}
