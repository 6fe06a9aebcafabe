import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  signal,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { MatDialog } from '@angular/material/dialog';
import { RouterLink } from '@angular/router';
import { addDays, dateOf, daysFrom, type LocalDate, localTime } from '../../contract/wall-clock';
import { DatePicker } from '../calendar/date-picker';
import { type Dropped, type RowRange, Timeline, type TimelineTarget } from '../calendar/timeline';
import { DataService } from '../data/data.service';
import {
  type DiaryItem,
  isAppointment,
  isSlot,
  loadDiary,
  withMoved,
  without,
} from '../data/diary';
import { AppointmentActions } from '../features/appointments/appointment-actions';
import { BlockDialog } from '../features/blocks/block-dialog';
import { RebookNotice } from '../features/blocks/rebook-notice';
import { injectOpenItem } from '../features/diary/diary-items';
import { GenerateDialog } from '../features/slots/generate-dialog';
import type { RangeChoices } from '../features/slots/range-draft';
import { SlotActions } from '../features/slots/slot-actions';
import { nextWorkingDay, shiftsDuring } from '../features/slots/working-time';
import { words } from '../language/words';
import { ClinicService } from '../session/clinic.service';
import { SessionService } from '../session/session.service';
import { exactTimeIn } from '../session/zones';
import { DateNav } from '../ui/date-nav';
import { dialogWith, wideDialogWith } from '../ui/dialog-frame';
import { Icon } from '../ui/icon';
import { LoadState } from '../ui/load-state';
import { StatusBadge } from '../ui/status-badge';
import { Toasts } from '../ui/toasts';
import { dateParam, injectSetParams } from '../ui/view-params';
import { Viewport } from '../ui/viewport';
import { type Focus, UndoService } from '../undo/undo.service';
import { ClearDialog } from './clear-dialog';
import { placeOfDrop } from './drop';
import { injectExtend } from './extend';
import { TroubleNotice } from './messages/trouble-notice';
import { filterGroups, headingIdOf, layOutRota, type RotaView, type Zoom } from './rota';
import { MailNotice } from './settings/mail-notice';
import { timeOfCells } from './shift-cells';

const DAYS_SHOWN: Record<Zoom, number> = { hours: 7, shifts: 14 };

@Component({
  selector: 'db-manager-page',
  imports: [
    DateNav,
    DatePicker,
    Icon,
    LoadState,
    MailNotice,
    RebookNotice,
    RouterLink,
    StatusBadge,
    Timeline,
    TroubleNotice,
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
  protected readonly clinic = inject(ClinicService);
  protected readonly viewport = inject(Viewport);
  protected readonly extend = injectExtend();
  protected readonly words = words;
  protected readonly setParams = injectSetParams();

  readonly date = input(undefined, { transform: dateParam });
  readonly zoom = input('hours', {
    transform: (value?: string): Zoom => (value === 'shifts' ? value : 'hours'),
  });
  readonly hours = input('business', {
    transform: (value?: string): RotaView['hours'] => (value === 'all' ? value : 'business'),
  });
  readonly filter = input('', { transform: (value?: string) => value ?? '' });

  protected readonly dragAction = signal<'fill' | 'clear'>('fill');
  private readonly collapsed = signal<ReadonlySet<string>>(new Set());

  protected readonly canEdit = computed(() => this.session.can('manage-slots'));
  private readonly day = computed(
    () => this.date() ?? nextWorkingDay(this.clinic.resources(), this.clinic.today()),
  );
  protected readonly range = computed(() =>
    daysFrom(this.clinic.weekOf(this.day()), DAYS_SHOWN[this.zoom()]),
  );
  protected readonly groups = computed(() => filterGroups(this.clinic.groups(), this.filter()));
  protected readonly diary = this.data.watchCalendar(this.range, (view) =>
    loadDiary(this.data, view),
  );

  protected readonly rota = computed(() => {
    const view = {
      range: this.range(),
      zoom: this.zoom(),
      hours: this.hours(),
      groups: this.groups(),
      collapsed: this.collapsed(),
    };
    const rota = layOutRota(view, this.diary.value() ?? [], this.clinic);
    return this.canEdit()
      ? rota
      : { ...rota, boxes: rota.boxes.map((box) => ({ ...box, deleteLabel: undefined })) };
  });

  protected readonly scrollTarget = linkedSignal({
    source: () => ({ day: this.day(), zoom: this.zoom(), hours: this.hours() }),
    computation: ({ day, hours }): TimelineTarget => ({
      time: `${day}T${hours === 'all' ? '07' : '00'}:00:00`,
    }),
  });

  constructor() {
    inject(UndoService)
      .reversedAt.pipe(takeUntilDestroyed())
      .subscribe((focus) => void this.bringIntoView(focus));
  }

  protected goTo(date: LocalDate): void {
    void this.setParams({ date });
  }

  protected step(direction: number): void {
    this.goTo(addDays(this.range().from, direction * DAYS_SHOWN[this.zoom()]));
  }

  protected toggleGroup(id: string): void {
    const collapsed = new Set(this.collapsed());
    if (!collapsed.delete(id)) collapsed.add(id);
    this.collapsed.set(collapsed);
  }

  protected async open(item: DiaryItem): Promise<void> {
    if (this.zoom() === 'hours') return this.openItem(item);
    await this.setParams({ zoom: null, date: dateOf(item.start) });
    this.scrollTarget.set({ time: localTime(item.start), rowId: item.resourceId });
  }

  protected delete(item: DiaryItem): void {
    if (!isSlot(item)) return;
    void this.diary.showUntil(this.toasts.warnIfRefused(this.slots.delete(item)), without(item));
  }

  protected move(drop: Dropped<DiaryItem>): void {
    const { item } = drop;
    if (!isAppointment(item))
      return this.toasts.tell(
        $localize`Only appointments can be dragged here. Open this to change its time.`,
      );
    const place = placeOfDrop(drop, this.diary.value() ?? []);
    if (place.start === localTime(item.start) && place.resourceId === item.resourceId) return;
    void this.diary.showUntil(this.appointments.drag(item, place), withMoved(item, place));
  }

  protected applyDrag({ rowId, ...cells }: RowRange): void {
    const resource = this.clinic.resource(rowId);
    if (!resource) return;
    const { start, end } =
      this.zoom() === 'hours' ? cells : timeOfCells(cells, shiftsDuring(resource, this.range()));
    if (start >= end) return this.toasts.tell($localize`No shift starts in that time.`);
    const zone = this.clinic.timeZone();
    const range = {
      resourceIds: [rowId],
      from: exactTimeIn(zone, start),
      to: exactTimeIn(zone, end),
    };
    void this.toasts.warnIfRefused(
      this.dragAction() === 'fill' ? this.slots.generate(range) : this.slots.clear(range),
    );
  }

  protected openGenerate(): void {
    this.dialog.open(GenerateDialog, dialogWith(this.choicesFor(28)));
  }

  protected openBlock(): void {
    this.dialog.open(BlockDialog, wideDialogWith({ date: this.day() }));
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
    });
    this.scrollTarget.set({ time: localTime(start), rowId: resourceId });
  }
}
