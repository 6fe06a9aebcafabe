import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  untracked,
} from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { RouterLink } from '@angular/router';
import type { Slot } from '../../../contract/schemas/slots';
import { addMinutes, dateOf, daysFrom, minutesBetween } from '../../../contract/wall-clock';
import { DataService } from '../../data/data.service';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { LoadState } from '../../ui/load-state';
import { StatusBadge } from '../../ui/status-badge';
import { lookOf } from '../../ui/status-looks';
import { dateParam, injectSetParams } from '../../ui/view-params';
import { WhenPipe } from '../../ui/when.pipe';
import { SheetHead } from './sheet-head';
import { fullScale } from './table-layout';

/** One day of every calendar. A visitor is sent only its free slots, so the rest is just unavailable. */
@Component({
  selector: 'db-availability-sheet',
  imports: [RouterLink, LoadState, SheetHead, StatusBadge, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './availability-sheet.html',
  styleUrl: './availability-sheet.scss',
})
export class AvailabilitySheet {
  private readonly data = inject(DataService);
  private readonly dialog = inject(MatDialog);
  private readonly setParams = injectSetParams();
  protected readonly clinic = inject(ClinicService);

  readonly date = input(undefined, { transform: dateParam });
  /** For staff, these two name the free cell whose booking is open. */
  readonly doctor = input<string>();
  readonly start = input<string>();

  protected readonly lookOf = lookOf;
  protected readonly isStaff = inject(SessionService).isStaff;
  protected readonly range = computed(() => daysFrom(this.date() ?? this.clinic.today(), 1));
  protected readonly slots = this.data.watchCalendar(
    () => ({ ...this.range(), isStaff: this.isStaff() }),
    async ({ from, to, isStaff }): Promise<Slot[]> => {
      const slots = await (isStaff
        ? this.data.slots.list({ from, to })
        : this.data.availability.slots({ from, to }));
      return slots.filter(({ start }) => dateOf(start) === from);
    },
  );

  private readonly hours = computed(() => {
    const starts = (this.slots.value() ?? []).map((slot) => this.minuteOf(slot));
    return fullScale(
      starts.map((start) => ({ start, end: start + 1 })),
      60,
    );
  });
  protected readonly headings = computed(() =>
    this.hours().map(({ start }) => words().hour(addMinutes(this.range().from, start))),
  );
  protected readonly rows = computed(() =>
    this.clinic
      .groups()
      .flatMap(({ resources }) => resources)
      .map((resource) => {
        const own = (this.slots.value() ?? []).filter(
          ({ resourceId }) => resourceId === resource.id,
        );
        const cells = this.hours().map(({ start, end }) =>
          own.filter((slot) => start <= this.minuteOf(slot) && this.minuteOf(slot) < end),
        );
        return { resource, cells };
      }),
  );

  constructor() {
    effect(() => {
      const [resourceId, start] = [this.doctor(), this.start()];
      if (resourceId && start && this.isStaff()) untracked(() => void this.book(resourceId, start));
    });
  }

  private minuteOf({ start }: Slot): number {
    return minutesBetween(dateOf(start), start);
  }

  /** Visitors get this page too, so the booking dialog for staff is loaded only on demand. */
  private async book(resourceId: string, start: string): Promise<void> {
    const { openBooking } = await import('../appointments/book-dialog');
    await this.setParams({ doctor: null, start: null }, { replaceUrl: true });
    openBooking(this.dialog, { resourceId, start });
  }
}
