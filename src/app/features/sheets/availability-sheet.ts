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
import {
  addMinutes,
  dateOf,
  type DateRange,
  daysFrom,
  minutesBetween,
} from '../../../contract/wall-clock';
import { SlotsApi } from '../../data/areas/slots-api';
import { DataService } from '../../data/data.service';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { LoadState } from '../../ui/load-state';
import { StatusBadge } from '../../ui/status-badge';
import { lookOf } from '../../ui/status-looks';
import { dateParam, injectSetParams } from '../../ui/view-params';
import { WhenPipe } from '../../ui/when.pipe';
import { SiteChoice } from '../sites/site-filter';
import { siteNameOf } from '../sites/site-name';
import { SheetHead } from './sheet-head';
import { fullScale } from './table-layout';

/** `visitTypeId` is a type for which a reserved slot can be booked. */
type SheetSlot = Slot & { visitTypeId?: string };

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
  private readonly site = inject(SiteChoice);
  protected readonly clinic = inject(ClinicService);

  readonly date = input(undefined, { transform: dateParam });
  /** For staff, these two name the free cell whose booking is open. */
  readonly doctor = input<string>();
  readonly start = input<string>();

  protected readonly lookOf = lookOf;
  protected readonly isStaff = inject(SessionService).isStaff;
  protected readonly range = computed(() => daysFrom(this.date() ?? this.clinic.today(), 1));
  private readonly onlineTypeIds = computed(() =>
    this.clinic
      .typesOf(this.clinic.resources().map(({ id }) => id))
      .flatMap(({ id, online }) => (online ? id : [])),
  );
  protected readonly slots = this.data.watchCalendar(
    () => ({
      ...this.range(),
      isStaff: this.isStaff(),
      siteId: this.site.siteId(),
      typeIds: this.onlineTypeIds(),
    }),
    async ({ from, to, isStaff, siteId, typeIds }): Promise<SheetSlot[]> => {
      const slots = await (isStaff
        ? this.data.area(SlotsApi).list({ from, to })
        : this.slotsOnOffer({ from, to }, typeIds));
      return slots.filter(
        (slot) => dateOf(slot.start) === from && slot.siteId === (siteId ?? slot.siteId),
      );
    },
  );
  /** When patients get the day's times that are kept back. */
  protected readonly opensAt = this.data.watchCalendar(
    () =>
      this.isStaff() ? undefined : { ...this.range(), siteId: this.site.siteId() ?? undefined },
    async (view) => (await this.data.availability.days(view))[0]?.opensAt,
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
      .filter((resource) => this.isStaff() || !this.clinic.isRoom(resource))
      .map((resource) => {
        const own = (this.slots.value() ?? []).filter(
          ({ resourceId }) => resourceId === resource.id,
        );
        const cells = this.hours().map(({ start, end }) =>
          own.filter((slot) => start <= this.minuteOf(slot) && this.minuteOf(slot) < end),
        );
        const sites = [...new Set(own.map(({ siteId }) => siteNameOf(siteId, this.clinic)))];
        const details = [resource.title, ...sites].filter(Boolean).join(' · ');
        return { resource, cells, details, isSplit: sites.length > 1, isEmpty: own.length === 0 };
      })
      .filter(({ isEmpty }) => !isEmpty || !this.site.siteId()),
  );

  constructor() {
    effect(() => {
      const [resourceId, start] = [this.doctor(), this.start()];
      if (resourceId && start && this.isStaff()) untracked(() => void this.book(resourceId, start));
    });
  }

  /** What sets a slot apart. `isSplit` says that its calendar is at several sites that day. */
  protected notesOn(slot: SheetSlot, isSplit: boolean): string {
    const { siteId, label, online, places, placesLeft, visitTypeId } = slot;
    const isFree = slot.status === 'free';
    return [
      isSplit && this.clinic.site(siteId)?.name,
      this.isStaff() ? label : this.clinic.visitType(visitTypeId)?.name,
      isFree && !online && $localize`Staff only`,
      isFree && places > 1 && $localize`${placesLeft}:count: of ${places}:places: free`,
    ]
      .filter(Boolean)
      .join(', ');
  }

  /** A slot that is kept for some types comes only to those who ask for one of them. */
  private async slotsOnOffer(range: DateRange, typeIds: string[]): Promise<SheetSlot[]> {
    const found = await Promise.all(
      [undefined, ...typeIds].map(async (visitTypeId) =>
        (await this.data.availability.slots({ ...range, visitTypeId }))
          .filter(({ visitTypeIds }) => !visitTypeId || visitTypeIds)
          .map((slot) => ({ ...slot, visitTypeId })),
      ),
    );
    return [...new Map(found.flat().map((slot) => [slot.id, slot])).values()].sort(
      (a, b) => Date.parse(a.start) - Date.parse(b.start),
    );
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
