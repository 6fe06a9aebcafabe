import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { MatDialog } from '@angular/material/dialog';
import { RouterLink } from '@angular/router';
import { addDays, dateOf, daysFrom, type LocalDate, localTime } from '../../contract/wall-clock';
import { DatePicker } from '../calendar/date-picker';
import { openingTime } from '../calendar/opening';
import { ScrollPlace } from '../calendar/scroll-place';
import type { Dropped } from '../calendar/box';
import { type RowRange, Timeline, type TimelineTarget } from '../calendar/timeline';
import { DataService } from '../data/data.service';
import { type DiaryItem, isSlot, withMoved, without } from '../data/diary';
import { loadDiaryWithGroupSlots, withGroups } from '../data/groups';
import { AppointmentActions } from '../features/appointments/appointment-actions';
import { openBlock, openSickness } from '../features/blocks/open-block';
import { RebookNotice } from '../features/blocks/rebook-notice';
import { injectOpenItem } from '../features/diary/diary-items';
import { injectMoveItem } from '../features/diary/move-item';
import { TypeLegend } from '../features/diary/type-legend';
import { workingSpans } from '../features/diary/working-spans';
import { SiteChoice, SiteFilter } from '../features/sites/site-filter';
import { GenerateDialog } from '../features/slots/generate-dialog';
import { MoreMenu } from '../features/slots/more-menu';
import type { RangeChoices } from '../features/slots/range-draft';
import { SlotActions } from '../features/slots/slot-actions';
import { nextWorkingDay, siteAt } from '../features/slots/working-time';
import { words } from '../language/words';
import { ClinicService } from '../session/clinic.service';
import { SessionService } from '../session/session.service';
import { DateNav } from '../ui/date-nav';
import { dialogWith } from '../ui/dialog-frame';
import { Icon } from '../ui/icon';
import { LoadState } from '../ui/load-state';
import { StatusBadge } from '../ui/status-badge';
import { Toasts } from '../ui/toasts';
import { dateParam, injectSetParams } from '../ui/view-params';
import { Viewport } from '../ui/viewport';
import { USUAL_ZOOM, WIDE_ZOOM_LEVELS, Zoom as ZoomControl } from '../ui/zoom';
import { type Focus, UndoService } from '../undo/undo.service';
import { ClearDialog } from './clear-dialog';
import { meaningOfDrop } from '../features/diary/drop';
import { injectExtend } from './extend';
import { TroubleNotice } from './messages/trouble-notice';
import {
  filterGroups,
  groupsAtSite,
  headingIdOf,
  layOutRota,
  type RotaView,
  type Zoom,
} from './rota';
import { type DragAction, injectRowDrag } from './row-drag';
import { cellsFor, type Scale, scaleParam } from './scale';
import { MailNotice } from './settings/mail-notice';
import { TimelineOptions } from './timeline-options';

const DAYS_SHOWN: Record<Zoom, number> = { hours: 7, shifts: 14 };

@Component({
  selector: 'db-manager-page',
  imports: [
    DateNav,
    DatePicker,
    Icon,
    LoadState,
    MailNotice,
    MoreMenu,
    NgTemplateOutlet,
    RebookNotice,
    RouterLink,
    SiteFilter,
    StatusBadge,
    Timeline,
    TimelineOptions,
    TroubleNotice,
    TypeLegend,
    ZoomControl,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './manager-page.html',
  styleUrl: './manager-page.scss',
})
export class ManagerPage {
  private readonly data = inject(DataService);
  private readonly slots = inject(SlotActions);
  private readonly appointments = inject(AppointmentActions);
  private readonly dialog = inject(MatDialog);
  private readonly toasts = inject(Toasts);
  private readonly session = inject(SessionService);
  private readonly openItem = injectOpenItem();
  private readonly moveItem = injectMoveItem();
  private readonly dragOverRow = injectRowDrag();
  protected readonly site = inject(SiteChoice);
  protected readonly clinic = inject(ClinicService);
  protected readonly viewport = inject(Viewport);
  protected readonly extend = injectExtend();
  protected readonly words = words;
  protected readonly setParams = injectSetParams();

  readonly date = input(undefined, { transform: dateParam });
  readonly zoom = input<Scale, string | undefined>(USUAL_ZOOM, { transform: scaleParam });
  readonly hours = input('business', {
    transform: (value?: string): RotaView['hours'] => (value === 'all' ? value : 'business'),
  });
  readonly filter = input('', { transform: (value?: string) => value ?? '' });

  protected readonly dragAction = signal<DragAction>('fill');
  private readonly collapsed = signal<ReadonlySet<string>>(new Set());
  protected readonly canEdit = computed(() => this.session.can('manage-slots'));
  protected readonly zoomLevels = WIDE_ZOOM_LEVELS;
  protected readonly showsOptions = signal(false);
  protected readonly layout = computed((): Zoom => (this.zoom() === 'shifts' ? 'shifts' : 'hours'));

  private readonly day = computed(
    () =>
      this.date() ??
      nextWorkingDay(this.clinic.resources(), this.clinic.today(), this.site.siteId()),
  );
  protected readonly range = computed(() =>
    daysFrom(this.clinic.weekOf(this.day()), DAYS_SHOWN[this.layout()]),
  );
  protected readonly dayAhead = computed(() =>
    this.day() > this.clinic.today() ? this.day() : this.clinic.today(),
  );
  protected readonly diary = this.data.watchCalendar(this.range, (view) =>
    loadDiaryWithGroupSlots(this.data, view),
  );
  protected readonly items = computed(() => withGroups(this.diary.value() ?? []));
  protected readonly groups = computed(() =>
    groupsAtSite(
      filterGroups(this.clinic.groups(), this.filter()),
      { siteId: this.site.siteId(), from: this.range().from },
      this.items(),
    ),
  );

  private readonly resources = computed(() => this.groups().flatMap(({ resources }) => resources));
  protected readonly cells = computed(() =>
    cellsFor(this.zoom(), this.resources(), this.range(), this.items()),
  );
  /** What keeps calendars out of sight, for a phone, where the options are folded away. */
  protected readonly narrowedTo = computed(() =>
    [this.clinic.site(this.site.siteId())?.name, this.filter()].filter(Boolean).join(', '),
  );

  protected readonly rota = computed(() => {
    const view = {
      range: this.range(),
      zoom: this.layout(),
      cellMinutes: this.cells().minutes,
      hours: this.hours(),
      groups: this.groups(),
      collapsed: this.collapsed(),
      siteId: this.site.siteId(),
    };
    return layOutRota(view, this.items(), this.clinic);
  });

  protected readonly place = new ScrollPlace<TimelineTarget>({
    view: () => [this.day(), this.layout(), this.hours()],
    isLoading: this.diary.loading,
    opening: () => {
      const [day, onShow] = [daysFrom(this.day(), 1), this.rota().boxes.map(({ item }) => item)];
      const midnight = `${day.from}T00:00:00`;
      if (this.layout() === 'shifts') return { time: midnight };
      const work = workingSpans(this.resources(), day, onShow, this.site.siteId());
      return { time: openingTime(work, day, this.clinic.now()) ?? midnight };
    },
  });

  constructor() {
    inject(UndoService)
      .reversedAt.pipe(takeUntilDestroyed())
      .subscribe((focus) => void this.bringIntoView(focus));
  }

  protected goTo(date: LocalDate): void {
    void this.setParams({ date }).then(() => this.place.reopen());
  }

  protected step(direction: number): void {
    this.goTo(addDays(this.range().from, direction * DAYS_SHOWN[this.layout()]));
  }

  protected toggleGroup(id: string): void {
    const collapsed = new Set(this.collapsed());
    if (!collapsed.delete(id)) collapsed.add(id);
    this.collapsed.set(collapsed);
  }

  protected async open(item: DiaryItem): Promise<void> {
    if (this.layout() === 'hours') return this.openItem(item);
    await this.setParams({ zoom: null, date: dateOf(item.start) });
    this.place.pointAt({ time: localTime(item.start), rowId: item.resourceId });
  }

  protected delete(item: DiaryItem): void {
    if (!isSlot(item)) return;
    void this.diary.showUntil(this.toasts.warnIfRefused(this.slots.delete(item)), without(item));
  }

  protected drop(drop: Dropped<DiaryItem>): void {
    const { item } = drop;
    const meaning = meaningOfDrop(drop, this.items(), this.clinic);
    if (meaning.kind === 'mistake') this.toasts.tell(meaning.advice);
    if (meaning.kind === 'swap')
      void this.toasts.warnIfRefused(
        this.appointments.swap(meaning.visit, meaning.oldId, meaning.newId),
      );
    if (meaning.kind === 'move')
      void this.diary.showUntil(this.moveItem(item, meaning.place), withMoved(item, meaning.place));
  }

  protected applyDrag(drag: RowRange): void {
    this.dragOverRow(this.dragAction(), drag, {
      zoom: this.layout(),
      range: this.range(),
      diary: this.items(),
    });
  }

  protected openGenerate(): void {
    this.dialog.open(GenerateDialog, dialogWith(this.choicesFor(28)));
  }

  protected openBlock(): void {
    openBlock(this.dialog, { date: this.day() });
  }

  protected openSickness(): void {
    openSickness(this.dialog, { date: this.day() });
  }

  protected openClear(): void {
    this.dialog.open(ClearDialog, dialogWith(this.choicesFor(7)));
  }

  private choicesFor(days: number): RangeChoices {
    const [from, today] = [this.range().from, this.clinic.today()];
    return { groups: this.groups(), ...daysFrom(from > today ? from : today, days) };
  }

  private async bringIntoView({ start, resourceId }: Focus): Promise<void> {
    const holdsIt = (group: { resources: { id: string }[] }): boolean =>
      group.resources.some(({ id }) => id === resourceId);
    const group = this.clinic.groups().find(holdsIt);
    if (group && this.collapsed().has(headingIdOf(group))) this.toggleGroup(headingIdOf(group));

    const { from, to } = this.range();
    const date = dateOf(start);
    await this.setParams({
      ...((date < from || date >= to) && { date }),
      ...(group && !this.groups().some(holdsIt) && { filter: null }),
      ...this.site.paramsToShow(siteAt(this.clinic.resource(resourceId), start)),
    });
    this.place.pointAt({ time: localTime(start), rowId: resourceId });
  }
}
