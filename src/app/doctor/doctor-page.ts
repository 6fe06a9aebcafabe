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
  dateOf,
  daysFrom,
  type LocalDate,
  type LocalTime,
  localTime,
} from '../../contract/wall-clock';
import type { Moved } from '../calendar/box';
import { DatePicker } from '../calendar/date-picker';
import { hoursFor } from '../calendar/hours';
import { MonthGrid } from '../calendar/month-grid';
import { cellMinutesFor, hourHeightFor } from '../calendar/scale';
import { type ScrollTarget, TimeGrid } from '../calendar/time-grid';
import { DataService } from '../data/data.service';
import {
  type DiaryItem,
  isAppointment,
  isBlock,
  isLongBlock,
  isSlot,
  withChanged,
  withMoved,
  without,
} from '../data/diary';
import { loadDiaryWithGroupSlots, withGroups } from '../data/groups';
import { AppointmentActions } from '../features/appointments/appointment-actions';
import { openBlock } from '../features/blocks/open-block';
import { RebookNotice } from '../features/blocks/rebook-notice';
import { roundsOf, travelOf } from '../features/care/rounds-and-plans';
import { boxOf } from '../features/diary/boxes';
import { closureOn, isAtSite, isClosure, siteIdOf } from '../features/diary/calendar-items';
import { injectOpenItem } from '../features/diary/diary-items';
import { injectMoveItem } from '../features/diary/move-item';
import { SiteChoice, SiteFilter } from '../features/sites/site-filter';
import { siteNameOf } from '../features/sites/site-name';
import { GenerateDialog } from '../features/slots/generate-dialog';
import { MoreMenu } from '../features/slots/more-menu';
import { SlotActions } from '../features/slots/slot-actions';
import {
  nextWorkingDay,
  shiftsDuring,
  siteAt,
  slotLengthsDuring,
} from '../features/slots/working-time';
import { ClinicService } from '../session/clinic.service';
import { SessionService } from '../session/session.service';
import { DateNav } from '../ui/date-nav';
import { dialogWith } from '../ui/dialog-frame';
import { Icon } from '../ui/icon';
import { LoadState } from '../ui/load-state';
import { Toasts } from '../ui/toasts';
import { dateParam, injectSetParams } from '../ui/view-params';
import { Viewport } from '../ui/viewport';
import { WhenPipe } from '../ui/when.pipe';
import { UndoService } from '../undo/undo.service';
import { checksFor } from './box-checks';
import { daySummaries } from './day-summaries';
import { DiaryList } from './diary-list';
import { sitesByDay, startOfWork } from './grid-layout';
import { OwnArrivals } from './own-arrivals';
import { OwnSlots } from './own-slots';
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
    MoreMenu,
    OwnArrivals,
    RebookNotice,
    RequestInbox,
    RouterLink,
    SiteFilter,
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
  private readonly moveItem = injectMoveItem();
  protected readonly site = inject(SiteChoice);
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
  protected readonly ownGroups = computed(() => [{ id: '', name: '', resources: this.own() }]);
  protected readonly ownSlots = new OwnSlots(this.resource);

  protected readonly day = computed(
    () => this.date() ?? nextWorkingDay(this.own(), this.clinic.today(), this.site.siteId()),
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
    (view) => loadDiaryWithGroupSlots(this.data, view),
  );
  protected readonly requests = this.data.watchCalendar(
    () => this.mine({ from: this.clinic.today() }),
    async (view) =>
      (await this.data.appointments.list(view, ['waiting'])).filter((request) =>
        this.isOwn(request),
      ),
  );

  private readonly atEverySite = computed(() =>
    withGroups(this.diary.value() ?? [])
      .flatMap((item): DiaryItem[] =>
        isClosure(item) ? this.own().flatMap((own) => closureOn(own, item)) : [item],
      )
      .sort((a, b) => localTime(a.start).localeCompare(localTime(b.start))),
  );
  protected readonly items = computed(() =>
    this.atEverySite().filter((item) => isAtSite(item, this.site.siteId())),
  );
  protected readonly sitesByDay = computed(() =>
    sitesByDay(this.resource(), this.range(), this.atEverySite(), this.clinic),
  );

  private readonly slotLengths = computed(() => {
    const resource = this.resource();
    return resource ? slotLengthsDuring(resource, this.range()) : [DEFAULT_SLOT_MINUTES];
  });
  protected readonly cellMinutes = computed(() => cellMinutesFor(this.slotLengths()));
  protected readonly hourHeight = computed(() => hourHeightFor(this.slotLengths()));
  protected readonly boxes = computed(() => {
    const room = {
      hourHeight: this.hourHeight(),
      isWide: this.activeView() === 'day' && !this.viewport.isPhone(),
    };
    return this.items().map((item) => {
      const box = boxOf(item, this.clinic);
      const site = siteNameOf(siteIdOf(item) ?? undefined, this.clinic);
      return {
        ...box,
        // The day's heading names its site, if it has only one.
        detail: [site !== this.sitesByDay().get(dateOf(item.start)) && site, box.detail]
          .filter(Boolean)
          .join(' · '),
        checks: this.isOwn(item) ? checksFor(item, room) : undefined,
      };
    });
  });
  private readonly visits = computed(() => this.items().filter(isAppointment));
  protected readonly travel = computed(() => this.visits().flatMap(travelOf));
  protected readonly nextRound = computed(() =>
    roundsOf(this.visits()).find(([{ start }]) => dateOf(start) >= this.clinic.today()),
  );
  protected readonly hours = computed(() => {
    const { firstHour, lastHour } = this.clinic.settings();
    const inUse = [...this.shifts(), ...this.boxes().filter(({ item }) => !isLongBlock(item))];
    return hoursFor(inUse, { start: firstHour, end: lastHour });
  });
  protected readonly summaries = computed(() => daySummaries(this.items()));
  protected readonly shifts = computed(() =>
    this.own().flatMap((resource) => shiftsDuring(resource, this.range(), this.site.siteId())),
  );

  private readonly startOfWork = computed(() => startOfWork(this.resource(), this.range()));
  protected readonly scrollTarget = linkedSignal((): ScrollTarget => ({
    time: `2001-01-01T${this.startOfWork()}:00`,
  }));

  constructor() {
    inject(UndoService)
      .reversedAt.pipe(takeUntilDestroyed())
      .subscribe(({ start }) => void this.bringIntoView(start));
  }

  protected goTo(date: LocalDate): void {
    void this.setParams({ date });
  }

  protected step(direction: number): void {
    this.goTo(stepFrom(this.activeView(), this.day(), direction));
  }

  protected async showRequest({ start, siteId }: Appointment): Promise<void> {
    if (this.activeView() === 'requests')
      await this.setParams({ view: 'day', date: dateOf(start) });
    await this.bringIntoView(start, siteId);
  }

  protected confirm(request: Appointment): void {
    const write = this.toasts.warnIfRefused(this.appointments.changeStatus(request, 'confirm'));
    void this.requests.showUntil(write, without(request));
    void this.diary.showUntil(write, withChanged(request, { status: 'confirmed' }));
  }

  protected move({ item, ...to }: Moved<DiaryItem>): void {
    if (isBlock(item)) return this.open(item);
    if (!this.isOwn(item))
      return this.toasts.tell(
        $localize`This is a colleague’s visit. They or reception can move it.`,
      );
    void this.diary.showUntil(this.moveItem(item, to), withMoved(item, to));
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

  protected openAddSlot(): void {
    this.ownSlots.openAddSlot(`${this.firstDayAhead()}T${this.startOfWork()}:00`);
  }

  protected openBlock(): void {
    openBlock(this.dialog, { resourceId: this.resourceId(), date: this.firstDayAhead() });
  }

  protected openGenerate(): void {
    const groups = this.ownGroups();
    this.dialog.open(GenerateDialog, dialogWith({ groups, ...daysFrom(this.firstDayAhead(), 28) }));
  }

  protected firstDayAhead(): LocalDate {
    const [from, today] = [this.range().from, this.clinic.today()];
    return from > today ? from : today;
  }

  private mine<Days>(days: Days): (Days & { resourceId: string }) | undefined {
    return this.resourceId() ? { ...days, resourceId: this.resourceId() } : undefined;
  }

  /** False for a colleague's visit, in which this doctor is the second person. */
  private isOwn({ resourceId }: DiaryItem): boolean {
    return resourceId === this.resourceId();
  }

  private async bringIntoView(
    time: LocalTime,
    siteId = siteAt(this.resource(), time),
  ): Promise<void> {
    const { from, to } = this.range();
    const date = dateOf(time);
    const params = {
      ...(this.activeView() !== 'requests' && (date < from || date >= to) && { date }),
      ...this.site.paramsToShow(siteId),
    };
    if (Object.keys(params).length > 0) await this.setParams(params);
    this.scrollTarget.set({ time });
  }
}
