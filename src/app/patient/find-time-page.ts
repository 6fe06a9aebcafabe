import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import type { Slot } from '../../contract/schemas/slots';
import { LIVE_STATUSES } from '../../contract/status';
import { addDays, dateOf, daysFrom, type LocalDate, MINUTE } from '../../contract/wall-clock';
import { capitalised } from '../../contract/wording';
import { DatePicker } from '../calendar/date-picker';
import type { Wanted } from '../data/areas/availability-api';
import { DataService } from '../data/data.service';
import { sameJson } from '../data/live/live-query';
import { words } from '../language/words';
import { ClinicService } from '../session/clinic.service';
import { SessionService } from '../session/session.service';
import { DateNav } from '../ui/date-nav';
import { Field } from '../ui/field';
import { LoadState } from '../ui/load-state';
import { dateParam, injectSetParams } from '../ui/view-params';
import { Viewport } from '../ui/viewport';
import { WhenPipe } from '../ui/when.pipe';
import { UndoService } from '../undo/undo.service';
import { BookingDraft } from './booking-draft';
import { TimeList } from './time-list';
import { typeChoices } from './type-choices';
import { WeekOfTimes } from './week-of-times';

@Component({
  selector: 'db-find-time-page',
  imports: [DateNav, DatePicker, Field, LoadState, RouterLink, TimeList, WeekOfTimes, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './find-time-page.html',
  styleUrl: './find-time-page.scss',
})
export class FindTimePage {
  private readonly data = inject(DataService);
  private readonly session = inject(SessionService);
  private readonly draft = inject(BookingDraft);
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  protected readonly clinic = inject(ClinicService);
  protected readonly viewport = inject(Viewport);
  protected readonly setParams = injectSetParams();

  readonly department = input<string>();
  readonly doctor = input<string>();
  readonly date = input(undefined, { transform: dateParam });
  readonly type = input<string>();
  readonly view = input<string>();

  protected readonly departments = computed(() =>
    this.clinic
      .groups()
      .filter(({ id, resources }) => id && resources.some(({ online }) => online)),
  );
  private readonly group = computed(() =>
    this.departments().find(({ id }) => id === this.department()),
  );
  protected readonly doctors = computed(() =>
    (this.group()?.resources ?? this.clinic.resources()).filter(({ online }) => online),
  );
  private readonly chosenDoctor = computed(() =>
    this.doctors().find(({ id }) => id === this.doctor()),
  );
  protected readonly types = computed(() => {
    const chosen = this.chosenDoctor();
    return typeChoices(
      this.clinic,
      (chosen ? [chosen] : this.doctors()).map(({ id }) => id),
    );
  });
  protected readonly contact = computed(() => {
    const { name, address, phone } = this.clinic.settings();
    return [name, address.replaceAll('\n', ', '), phone].filter(Boolean).join(' · ');
  });
  protected readonly words = words;
  protected readonly capitalised = capitalised;

  /** An old bookmark may name a doctor who has gone, which then means any doctor. */
  protected readonly wanted = computed(
    (): Wanted => ({
      departmentId: this.group()?.id,
      resourceId: this.chosenDoctor()?.id,
      visitTypeId: (this.types().find(({ id }) => id === this.type()) ?? this.types()[0])?.id,
    }),
    { equal: sameJson },
  );

  protected readonly earliest = this.data.watchCalendar(
    () => ({ ...this.wanted(), from: this.clinic.today() }),
    (view) => this.data.availability.next(view, 1),
  );

  /** The page opens on the first free day of a search, and stays there when that slot is taken. */
  private readonly firstFreeDay = linkedSignal({
    source: this.earliest.value,
    computation: (slots, previous): LocalDate | undefined =>
      slots && (previous?.value ?? dateOf(slots[0]?.start ?? this.clinic.today())),
  });

  protected readonly isList = computed(() => this.viewport.isPhone() || this.view() === 'list');
  protected readonly range = computed(() => {
    const today = this.clinic.today();
    const chosen = this.date() ?? this.firstFreeDay() ?? today;
    const day = chosen < today ? today : chosen;
    return daysFrom(this.isList() ? day : this.clinic.weekOf(day), 7);
  });

  protected readonly free = this.data.watchCalendar(
    () =>
      (this.date() ?? this.firstFreeDay())
        ? { ...this.wanted(), ...this.range(), onePerTime: this.isList() }
        : undefined,
    (view) => this.data.availability.slots(view),
  );
  protected readonly mine = this.data.watchCalendar(
    () =>
      this.session.isPatient()
        ? { ...this.range(), accountId: this.session.accountId() }
        : undefined,
    ({ from, to }) => this.data.appointments.list({ from, to }, LIVE_STATUSES),
  );

  constructor() {
    inject(UndoService)
      .reversedAt.pipe(takeUntilDestroyed())
      .subscribe((focus) => this.goToDayOf(focus));
  }

  protected goTo(date: LocalDate): void {
    void this.setParams({ date });
  }

  protected goToDayOf({ start }: { start: string }): void {
    this.goTo(dateOf(start));
  }

  protected step(direction: number): void {
    this.goTo(addDays(this.range().from, direction * 7));
  }

  /** The list loads one slot for each time, however many doctors have it. */
  protected async chooseTime(known: Slot[]): Promise<void> {
    const from = known[0]?.start ?? '';
    const to = new Date(Date.parse(from) + MINUTE).toISOString();
    const all = await this.data.availability.slots({ ...this.wanted(), from, to }).catch(() => []);
    this.choose(all.length > 0 ? all : known);
  }

  protected choose(options: Slot[]): void {
    this.draft.update({
      wanted: this.wanted(),
      asksType: false,
      searchParams: this.route.snapshot.queryParams,
    });
    this.draft.choose(options);
    void this.router.navigateByUrl('/book/details');
  }
}
