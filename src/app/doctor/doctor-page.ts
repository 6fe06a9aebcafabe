import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  input,
  linkedSignal,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { MatDialog } from '@angular/material/dialog';
import { RouterLink } from '@angular/router';
import type { Appointment } from '../../contract/schemas/appointments';
import { DEFAULT_SLOT_MINUTES } from '../../contract/shifts';
import {
  addMinutes,
  dateOf,
  type DateRange,
  daysFrom,
  type LocalDate,
  type LocalTime,
  minutesBetween,
  type Range,
} from '../../contract/wall-clock';
import type { Moved } from '../calendar/box';
import { DatePicker } from '../calendar/date-picker';
import { hoursFor } from '../calendar/hours';
import { MonthGrid } from '../calendar/month-grid';
import { type ScrollTarget, TimeGrid } from '../calendar/time-grid';
import { DataService } from '../data/data.service';
import {
  type DiaryItem,
  isAppointment,
  isBlock,
  isLongBlock,
  isSlot,
  loadDiary,
  withChanged,
  withMoved,
  without,
} from '../data/diary';
import { AppointmentActions } from '../features/appointments/appointment-actions';
import { BlockDialog } from '../features/blocks/block-dialog';
import { RebookNotice } from '../features/blocks/rebook-notice';
import { roundsOf, travelOf } from '../features/care/rounds-and-plans';
import { boxOf, injectOpenItem } from '../features/diary/diary-items';
import { GenerateDialog } from '../features/slots/generate-dialog';
import { SlotActions } from '../features/slots/slot-actions';
import { nextWorkingDay, shiftsDuring } from '../features/slots/working-time';
import { ClinicService } from '../session/clinic.service';
import { SessionService } from '../session/session.service';
import { DateNav } from '../ui/date-nav';
import { dialogWith, wideDialogWith } from '../ui/dialog-frame';
import { Icon } from '../ui/icon';
import { LoadState } from '../ui/load-state';
import { Toasts } from '../ui/toasts';
import { dateParam, injectSetParams } from '../ui/view-params';
import { Viewport } from '../ui/viewport';
import { WhenPipe } from '../ui/when.pipe';
import { UndoService } from '../undo/undo.service';
import { AddSlotDialog } from './add-slot-dialog';
import { checksFor } from './box-checks';
import { daySummaries } from './day-summaries';
import { DiaryList } from './diary-list';
import { RequestInbox } from './request-inbox';
import { drawnRangeOf, rangeOf, stepFrom, type View, viewParam } from './views';

@Component({
  selector: 'db-doctor-page',
  imports: [
    DateNav,
    DatePicker,
    DiaryList,
    Icon,
    LoadState,
    MonthGrid,
    RebookNotice,
    RequestInbox,
    RouterLink,
    TimeGrid,
    WhenPipe,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './doctor-page.html',
  styleUrl: './doctor-page.scss',
})
export class DoctorPage {
  private readonly data = inject(DataService);
  private readonly session = inject(SessionService);
  private readonly clinic = inject(ClinicService);
  private readonly slots = inject(SlotActions);
  private readonly appointments = inject(AppointmentActions);
  private readonly dialog = inject(MatDialog);
  private readonly toasts = inject(Toasts);
  protected readonly viewport = inject(Viewport);
  protected readonly open = injectOpenItem();
  protected readonly setParams = injectSetParams();

  protected readonly inbox = viewChild<ElementRef<HTMLElement>>('requestsHeading');

  readonly date = input(undefined, { transform: dateParam });
  readonly view = input(undefined, { transform: viewParam });

  protected readonly viewNames: [View, string][] = [
    ['day', $localize`Day`],
    ['week', $localize`Week`],
    ['month', $localize`Month`],
    ['list', $localize`List`],
  ];

  protected readonly resourceId = computed(() => this.session.account()?.resourceId ?? '');
  private readonly own = computed(() =>
    this.clinic.resources().filter(({ id }) => id === this.resourceId()),
  );
  private readonly resource = computed(() => this.own()[0]);
  private readonly slotMinutes = computed(
    () => this.resource()?.slotMinutes ?? DEFAULT_SLOT_MINUTES,
  );
  protected readonly cellMinutes = computed(
    () => [15, 10].find((size) => this.slotMinutes() % size === 0) ?? 5,
  );
  protected readonly hourHeight = computed(() => (this.slotMinutes() < 30 ? 120 : 72));

  protected readonly day = computed(
    () => this.date() ?? nextWorkingDay(this.own(), this.clinic.today()),
  );
  protected readonly activeView = computed((): View => {
    const view = this.view() ?? (this.viewport.isPhone() ? 'list' : 'week');
    // A wide screen has the requests beside the calendar.
    return view === 'requests' && this.viewport.isWide() ? 'week' : view;
  });
  private readonly weekStart = computed(() => this.clinic.settings().weekStart);
  protected readonly range = computed(() =>
    rangeOf(this.activeView(), this.day(), this.weekStart()),
  );

  protected readonly diary = this.data.watchCalendar(
    () => this.mine(drawnRangeOf(this.activeView(), this.day(), this.weekStart())),
    (view) => loadDiary(this.data, view),
  );
  protected readonly requests = this.data.watchCalendar(
    () => this.mine({ from: this.clinic.today() }),
    (view) => this.data.appointments.list(view, ['waiting']),
  );

  protected readonly boxes = computed(() => {
    const room = {
      hourHeight: this.hourHeight(),
      isWide: this.activeView() === 'day' && !this.viewport.isPhone(),
    };
    return (
      this.diary
        .value()
        ?.map((item) => ({ ...boxOf(item, this.clinic), checks: checksFor(item, room) })) ?? []
    );
  });
  private readonly visits = computed(() => this.diary.value()?.filter(isAppointment) ?? []);
  protected readonly travel = computed(() => this.visits().flatMap(travelOf));
  protected readonly nextRound = computed(() =>
    roundsOf(this.visits()).find(([{ start }]) => dateOf(start) >= this.clinic.today()),
  );
  protected readonly hours = computed(() => {
    const { firstHour, lastHour } = this.clinic.settings();
    const inUse = [...this.shifts(), ...this.boxes().filter(({ item }) => !isLongBlock(item))];
    return hoursFor(inUse, { start: firstHour, end: lastHour });
  });
  protected readonly summaries = computed(() => daySummaries(this.diary.value() ?? []));
  protected readonly shifts = computed(() =>
    this.own().flatMap((resource) => shiftsDuring(resource, this.range())),
  );

  private readonly startOfWork = computed(
    () =>
      this.resource()
        ?.shifts?.map(({ start }) => start)
        .sort()[0] ?? '09:00',
  );
  protected readonly scrollTarget = linkedSignal((): ScrollTarget => ({
    time: `2001-01-01T${this.startOfWork()}:00`,
  }));

  constructor() {
    inject(UndoService)
      .reversedAt.pipe(takeUntilDestroyed())
      .subscribe(({ start }) => this.bringIntoView(start));
  }

  protected goTo(date: LocalDate): void {
    void this.setParams({ date });
  }

  protected step(direction: number): void {
    this.goTo(stepFrom(this.activeView(), this.day(), direction));
  }

  protected showRequest({ start }: Appointment): void {
    if (this.activeView() === 'requests') void this.setParams({ view: 'day', date: dateOf(start) });
    this.bringIntoView(start);
  }

  protected confirm(request: Appointment): void {
    const write = this.toasts.warnIfRefused(this.appointments.changeStatus(request, 'confirm'));
    void this.requests.showUntil(write, without(request));
    void this.diary.showUntil(write, withChanged(request, { status: 'confirmed' }));
  }

  protected move({ item, ...to }: Moved<DiaryItem>): void {
    if (isBlock(item)) return this.open(item);
    const write = isAppointment(item)
      ? this.appointments.drag(item, to)
      : this.toasts.warnIfRefused(this.slots.move(item, to));
    void this.diary.showUntil(write, withMoved(item, to));
  }

  protected tick({ item, index }: { item: DiaryItem; index: number }): void {
    if (!isAppointment(item)) return;
    const checklist = item.checklist?.map((one, at) =>
      at === index ? { ...one, done: !one.done } : one,
    );
    const write = this.data.care.tick(item, { index, done: checklist?.[index]?.done ?? true });
    void this.diary.showUntil(this.toasts.warnIfRefused(write), withChanged(item, { checklist }));
  }

  protected delete(item: DiaryItem): void {
    if (!isSlot(item)) return;
    void this.diary.showUntil(this.toasts.warnIfRefused(this.slots.delete(item)), without(item));
  }

  /** A click selects one cell, which stands for a slot of the usual length. */
  protected addSlot({ start, end }: Range<LocalTime>): void {
    const isClick = minutesBetween(start, end) === this.cellMinutes();
    const slot = {
      resourceId: this.resourceId(),
      start,
      end: isClick ? addMinutes(start, this.slotMinutes()) : end,
    };
    void this.toasts.warnIfRefused(this.slots.add(slot));
  }

  protected fillDays(days: DateRange): void {
    void this.toasts.warnIfRefused(
      this.slots.generate({ resourceIds: [this.resourceId()], ...days }),
    );
  }

  protected openAddSlot(): void {
    const start = `${this.firstDayAhead()}T${this.startOfWork()}:00`;
    const suggestion = {
      resourceId: this.resourceId(),
      start,
      end: addMinutes(start, this.slotMinutes()),
    };
    this.dialog.open(AddSlotDialog, dialogWith(suggestion));
  }

  protected openBlock(): void {
    this.dialog.open(
      BlockDialog,
      wideDialogWith({ resourceId: this.resourceId(), date: this.firstDayAhead() }),
    );
  }

  protected openGenerate(): void {
    const groups = [
      {
        id: '',
        name: '',
        resources: this.own(),
      },
    ];
    this.dialog.open(GenerateDialog, dialogWith({ groups, ...daysFrom(this.firstDayAhead(), 28) }));
  }

  private firstDayAhead(): LocalDate {
    const [from, today] = [this.range().from, this.clinic.today()];
    return from > today ? from : today;
  }

  private mine<Days>(days: Days): (Days & { resourceId: string }) | undefined {
    return this.resourceId() ? { ...days, resourceId: this.resourceId() } : undefined;
  }

  private bringIntoView(time: LocalTime): void {
    const { from, to } = this.range();
    const date = dateOf(time);
    if (this.activeView() !== 'requests' && (date < from || date >= to)) this.goTo(date);
    this.scrollTarget.set({ time });
  }
}
