import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  input,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { MatDialog } from '@angular/material/dialog';
import { RouterLink } from '@angular/router';
import type { Appointment } from '../../contract/schemas/appointments';
import {
  dateOf,
  daysFrom,
  type LocalDate,
  type LocalTime,
  localTime,
} from '../../contract/wall-clock';
import type { Moved } from '../calendar/box';
import { DatePicker } from '../calendar/date-picker';
import { MonthGrid } from '../calendar/month-grid';
import { openingTime } from '../calendar/opening';
import { zoomParam } from '../calendar/scale';
import { ScrollPlace } from '../calendar/scroll-place';
import type { ScrollTarget } from '../calendar/grid-place';
import { CareApi } from '../data/areas/care-api';
import { DataService } from '../data/data.service';
import {
  type DiaryItem,
  isAppointment,
  isBlock,
  isSlot,
  withChanged,
  withMoved,
  without,
} from '../data/diary';
import { loadDiaryWithGroupSlots, withGroups } from '../data/groups';
import { AppointmentActions } from '../features/appointments/appointment-actions';
import { openBlock } from '../features/blocks/open-block';
import { RebookNotice } from '../features/blocks/rebook-notice';
import { roundsOf } from '../features/care/rounds-and-plans';
import { closureOn, isAtSite, isClosure } from '../features/diary/calendar-items';
import { injectOpenItem } from '../features/diary/diary-items';
import { injectMoveItem } from '../features/diary/move-item';
import { workingSpans } from '../features/diary/working-spans';
import { SiteChoice, SiteFilter } from '../features/sites/site-filter';
import { GenerateDialog } from '../features/slots/generate-dialog';
import { MoreMenu } from '../features/slots/more-menu';
import { SlotActions } from '../features/slots/slot-actions';
import { nextWorkingDay, siteAt } from '../features/slots/working-time';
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
import { USUAL_ZOOM, Zoom } from '../ui/zoom';
import { UndoService } from '../undo/undo.service';
import { daySummaries } from './day-summaries';
import { DiaryGrid } from './diary-grid';
import { DiaryList } from './diary-list';
import { startOfWork } from './grid-layout';
import { OwnArrivals } from './own-arrivals';
import { OwnSlots } from './own-slots';
import { RequestInbox } from './request-inbox';
import { drawnRangeOf, rangeOf, stepFrom, type View, viewParam } from './views';

@Component({
  selector: 'db-doctor-page',
  imports: [
    DateNav,
    DatePicker,
    DiaryGrid,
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
    WhenPipe,
    Zoom,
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
  readonly zoom = input(USUAL_ZOOM, { transform: zoomParam });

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
  protected readonly resource = computed(() => this.own()[0]);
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

  protected readonly atEverySite = computed(() =>
    withGroups(this.diary.value() ?? [])
      .flatMap((item): DiaryItem[] =>
        isClosure(item) ? this.own().flatMap((own) => closureOn(own, item)) : [item],
      )
      .sort((a, b) => localTime(a.start).localeCompare(localTime(b.start))),
  );
  protected readonly items = computed(() =>
    this.atEverySite().filter((item) => isAtSite(item, this.site.siteId())),
  );
  protected readonly nextRound = computed(() =>
    roundsOf(this.items().filter(isAppointment)).find(
      ([{ start }]) => dateOf(start) >= this.clinic.today(),
    ),
  );
  protected readonly summaries = computed(() => daySummaries(this.items()));

  protected readonly place = new ScrollPlace<ScrollTarget>({
    view: this.range,
    isLoading: this.diary.loading,
    opening: () => {
      const days = this.range();
      const work = workingSpans(this.own(), days, this.items(), this.site.siteId());
      const usual = `${days.from}T${startOfWork(this.resource(), days)}:00`;
      return { time: openingTime(work, days, this.clinic.now()) ?? usual };
    },
  });

  constructor() {
    inject(UndoService)
      .reversedAt.pipe(takeUntilDestroyed())
      .subscribe(({ start }) => void this.bringIntoView(start));
  }

  protected goTo(date: LocalDate): void {
    void this.setParams({ date }).then(() => this.place.reopen());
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
    const write = this.data
      .area(CareApi)
      .tick(item, { index, done: checklist?.[index]?.done ?? true });
    void this.diary.showUntil(this.toasts.warnIfRefused(write), withChanged(item, { checklist }));
  }

  protected delete(item: DiaryItem): void {
    if (!isSlot(item)) return;
    void this.diary.showUntil(this.toasts.warnIfRefused(this.slots.delete(item)), without(item));
  }

  protected openAddSlot(): void {
    this.ownSlots.openAddSlot(
      `${this.firstDayAhead()}T${startOfWork(this.resource(), this.range())}:00`,
    );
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
    this.place.pointAt({ time, isChange: true });
  }
}
