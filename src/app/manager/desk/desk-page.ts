import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  Injector,
  input,
  signal,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Router } from '@angular/router';
import type { Appointment } from '../../../contract/schemas/appointments';
import {
  addDays,
  dateOf,
  daysFrom,
  type LocalDate,
  type LocalTime,
} from '../../../contract/wall-clock';
import type { ScrollTarget } from '../../calendar/grid-place';
import { zoomParam } from '../../calendar/scale';
import { DataService } from '../../data/data.service';
import { type DiaryItem, isAppointment, isGroup, isSlot } from '../../data/diary';
import { loadDiaryWithGroupSlots, withGroups } from '../../data/groups';
import { injectTakeStep } from '../../features/appointments/take-step';
import { RebookNotice } from '../../features/blocks/rebook-notice';
import { calendarsOf, isAtSite } from '../../features/diary/calendar-items';
import { injectOpenItem } from '../../features/diary/diary-items';
import type { BookableTime } from '../../features/diary/slot-booking';
import { VisitDraft } from '../../features/diary/visit-draft';
import { ErasureNotice } from '../../features/privacy/erasure-notice';
import { SiteChoice, SiteFilter } from '../../features/sites/site-filter';
import { nextWorkingDay } from '../../features/slots/working-time';
import { ClinicService } from '../../session/clinic.service';
import { DateNav } from '../../ui/date-nav';
import { LoadState } from '../../ui/load-state';
import { Toasts } from '../../ui/toasts';
import { dateParam, injectSetParams } from '../../ui/view-params';
import { Viewport } from '../../ui/viewport';
import { WhenPipe } from '../../ui/when.pipe';
import { Zoom } from '../../ui/zoom';
import { UndoService } from '../../undo/undo.service';
import { CalendarPanel } from './calendar-panel';
import { type CalendarDay, calendarDays } from './day-layout';
import { DayQueue } from './day-queue';
import { DeskActions } from './desk-actions';
import { DeskDiary } from './desk-diary';
import { DeskLists } from './desk-lists';
import { DeskMoves } from './desk-moves';
import { GroupPanel } from './group-panel';
import { PanelFrame } from './panel-frame';
import { choosePeople } from './people-choice';
import { PeopleFilter } from './people-filter';
import { SidePanel } from './side-panel';
import { TimePanel } from './time-panel';
import { VisitPanel } from './visit-panel';
import { WalkInForm } from './walk-in-form';

/** The lists stand beside the others, and are a view of their own only on a phone. */
const VIEWS = [
  ['diary', $localize`Diary`],
  ['list', $localize`List`],
  ['lists', $localize`Waiting room`],
] as const;

@Component({
  selector: 'db-desk-page',
  imports: [
    CalendarPanel,
    DateNav,
    DayQueue,
    DeskActions,
    DeskDiary,
    DeskLists,
    ErasureNotice,
    GroupPanel,
    LoadState,
    PanelFrame,
    PeopleFilter,
    RebookNotice,
    SiteFilter,
    TimePanel,
    VisitPanel,
    WalkInForm,
    WhenPipe,
    Zoom,
  ],
  providers: [SidePanel],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(keydown.escape)': 'moves.putBack()' },
  templateUrl: './desk-page.html',
  styleUrl: './desk-page.scss',
})
export class DeskPage {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);
  private readonly site = inject(SiteChoice);
  private readonly router = inject(Router);
  private readonly toasts = inject(Toasts);
  private readonly injector = inject(Injector);
  private readonly openInDialog = injectOpenItem();
  private readonly grid = viewChild(DeskDiary);
  protected readonly panel = inject(SidePanel);
  protected readonly viewport = inject(Viewport);
  protected readonly setParams = injectSetParams();
  protected readonly takeStep = injectTakeStep();

  readonly date = input(undefined, { transform: dateParam });
  readonly view = input<string>();
  readonly department = input<string>();
  readonly people = input<string>();
  readonly zoom = input(zoomParam(undefined), { transform: zoomParam });

  protected readonly views = computed(() => VIEWS.slice(0, this.viewport.isPhone() ? 3 : 2));
  protected readonly activeView = computed(
    () => this.views().find(([view]) => view === this.view())?.[0] ?? 'diary',
  );
  protected readonly range = computed(() => daysFrom(this.date() ?? this.clinic.today(), 1));
  protected readonly choice = computed(() =>
    choosePeople(this.clinic.groups(), this.department(), this.people()),
  );

  protected readonly diary = this.data.watchCalendar(this.range, (view) =>
    loadDiaryWithGroupSlots(this.data, view),
  );
  protected readonly items = computed(() => withGroups(this.diary.value() ?? []));
  protected readonly days = computed(() => {
    const { namedIds, isNarrowed } = this.choice();
    const gone = isNarrowed ? [] : this.clinic.allResources().filter(({ archived }) => archived);
    const resources = [...this.choice().resources, ...gone];
    const wanted = { date: this.range().from, siteId: this.site.siteId(), resources };
    return calendarDays(this.items(), { ...wanted, areNamed: namedIds.length > 0 }, this.clinic);
  });
  protected readonly visits = computed(() => {
    const { resources, isNarrowed } = this.choice();
    const ids = isNarrowed && resources.map(({ id }) => id);
    return (this.diary.value() ?? [])
      .filter(isAppointment)
      .filter((visit) => isAtSite(visit, this.site.siteId()))
      .filter((visit) => !ids || calendarsOf(visit).some((id) => ids.includes(id)));
  });
  protected readonly nextDay = computed(() => {
    const from = addDays(this.range().from, 1);
    const { resources } = this.choice();
    return resources.length > 0 ? nextWorkingDay(resources, from, this.site.siteId()) : undefined;
  });

  protected readonly moves = new DeskMoves(this.diary);
  protected readonly pointedAt = signal<ScrollTarget | undefined>(undefined);
  protected readonly topics = computed(() => [this.panel.topic() ?? []].flat());

  constructor() {
    inject(UndoService)
      .reversedAt.pipe(takeUntilDestroyed())
      .subscribe(({ start }) => this.pointAt(start));
    effect(() => {
      const topic = this.panel.topic();
      // Another day or filter may have no such column.
      if (topic?.kind === 'calendar' && this.diary.value() && !this.dayOf(topic.id))
        this.panel.close();
    });
    this.panel.closed.subscribe(({ opener, boxId }) =>
      afterNextRender(() => this.focusAgain(opener, boxId), { injector: this.injector }),
    );
  }

  /** The route's guard. With something unsaved in the panel, it asks, and goes on if told to. */
  mayLeave(url: string): boolean {
    if (!this.panel.isUnsaved()) return true;
    return this.panel.leave(() => {
      this.panel.close();
      void this.router.navigateByUrl(url);
    });
  }

  /** Today is left out of the address, so that a page that stays open follows the date. */
  protected goTo(date: LocalDate): void {
    void this.setParams({ date: date === this.clinic.today() ? null : date });
  }

  protected step(direction: number): void {
    this.goTo(addDays(this.range().from, direction));
  }

  protected dayOf(id: string): CalendarDay | undefined {
    return this.days().find((day) => day.id === id);
  }

  protected choose(item: DiaryItem): void {
    if (this.moves.lifted()) this.moves.putDown(item);
    else this.open(item);
  }

  protected chooseTime(time: BookableTime): void {
    if (this.moves.lifted()) this.moves.putDown(time);
    else if (time.end <= this.clinic.now()) this.toasts.tell($localize`That time has passed.`);
    else this.panel.show({ kind: 'time', id: 'time', time });
  }

  protected open(item: DiaryItem): void {
    const { id } = item;
    if (isAppointment(item))
      this.panel.show({ kind: 'visit', id, draft: new VisitDraft(item, this.data) });
    else if (isGroup(item)) this.panel.show({ kind: 'group', id, group: item });
    else if (isSlot(item) && item.status === 'free')
      this.panel.show({ kind: 'time', id: 'time', time: item, slot: item });
    else this.openInDialog(item);
  }

  protected openWalkIn(resourceId?: string): void {
    this.panel.show({ kind: 'walk-in', id: 'walk-in', resourceId });
  }

  protected lift(visit: Appointment): void {
    this.panel.leave(() => {
      this.moves.lift(visit);
      this.panel.close();
      if (this.activeView() !== 'diary') void this.setParams({ view: null });
    });
  }

  private pointAt(time: LocalTime): void {
    this.goTo(dateOf(time));
    this.pointedAt.set({ time, isChange: true });
  }

  /** A box may have been drawn anew, so the diary finds it by its id. */
  private focusAgain(opener: Element | null, boxId: string | undefined): void {
    const isElsewhere =
      opener instanceof HTMLElement && opener.isConnected && !opener.closest('.box');
    if (isElsewhere && !this.moves.lifted()) opener.focus({ preventScroll: true });
    else this.grid()?.focusOn(boxId);
  }
}
