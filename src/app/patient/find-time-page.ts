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
import { LIMITS } from '../../contract/limits';
import type { Slot } from '../../contract/schemas/slots';
import { LIVE_STATUSES } from '../../contract/status';
import { offers } from '../../contract/visit-types';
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
import { Reversals } from '../undo/reversals';
import { BookingDraft } from './booking-draft';
import { nameAndTitle } from './name-and-title';
import { TimeList } from './time-list';
import { moreTimesText } from './time-notes';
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
  readonly site = input<string>();
  readonly view = input<string>();

  protected readonly departments = computed(() =>
    this.clinic
      .groups()
      .filter(
        ({ id, resources }) =>
          id && resources.some((one) => one.online && !this.clinic.isRoom(one)),
      ),
  );
  private readonly group = computed(() =>
    this.departments().find(({ id }) => id === this.department()),
  );
  private readonly calendars = computed(() =>
    (this.group()?.resources ?? this.clinic.resources()).filter(({ online }) => online),
  );
  protected readonly doctors = computed(() =>
    this.calendars().filter((one) => !this.clinic.isRoom(one)),
  );
  /** If so, the clinic's word for a doctor does not fit them all. */
  protected readonly hasTitles = computed(() => this.doctors().some(({ title }) => title));
  protected readonly whoLabel = computed(() =>
    this.hasTitles() ? $localize`With` : capitalised(words().doctor),
  );
  private readonly chosenDoctor = computed(() =>
    this.doctors().find(({ id }) => id === this.doctor()),
  );
  protected readonly types = computed(() => {
    const chosen = this.chosenDoctor();
    // Otherwise a site could open on a type that nobody offers there, and look fully booked.
    const atSite = this.doctors().filter(({ siteIds }) => siteIds.includes(this.site() ?? ''));
    const hosts = chosen ? [chosen] : atSite.length > 0 ? atSite : this.doctors();
    return typeChoices(
      this.clinic,
      hosts.map(({ id }) => id),
    );
  });
  private readonly chosenType = computed(() =>
    this.clinic.visitType(
      (this.types().find(({ id }) => id === this.type()) ?? this.types()[0])?.id,
    ),
  );
  protected readonly mode = computed(() => this.chosenType()?.mode);
  protected readonly showsSites = computed(() => this.clinic.showsSites(this.mode()));
  protected readonly contacts = computed(() => {
    const clinic = this.clinic.settings();
    return this.clinic
      .sites()
      .map(({ name, address, phone }) =>
        [
          this.clinic.hasSites() ? name : clinic.name,
          address.replaceAll('\n', ', '),
          phone || clinic.phone,
        ]
          .filter(Boolean)
          .join(' · '),
      );
  });
  protected readonly nameAndTitle = nameAndTitle;
  protected readonly moreTimesText = moreTimesText;
  protected readonly words = words;

  /** An old bookmark may name a doctor who has gone, which then means any doctor. */
  protected readonly wanted = computed(
    (): Wanted => ({
      departmentId: this.group()?.id,
      resourceId: this.chosenDoctor()?.id,
      visitTypeId: this.chosenType()?.id,
      siteId: this.clinic.sites().find(({ id }) => this.showsSites() && id === this.site())?.id,
      kind: this.leavesOutRooms() ? 'doctor' : undefined,
    }),
    { equal: sameJson },
  );

  protected readonly earliest = this.data.watchCalendar(
    () => ({ ...this.wanted(), from: this.clinic.today() }),
    (view) => this.data.availability.next(view, 1),
  );

  /** With nothing free yet, the first day on which something will be. */
  protected readonly firstToOpen = this.data.watchCalendar(
    () =>
      this.earliest.value()?.length === 0
        ? { ...this.wanted(), ...daysFrom(this.clinic.today(), LIMITS.rangeDays) }
        : undefined,
    async (view) => (await this.data.availability.days(view)).find(({ opensAt }) => opensAt),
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
        ? { ...this.wanted(), ...this.range(), onePerTime: this.isList(), siteIds: this.siteIds() }
        : undefined,
    async ({ siteIds, ...view }) =>
      (
        await Promise.all(
          siteIds.map((siteId) => this.data.availability.slots({ ...view, siteId })),
        )
      ).flat(),
  );
  protected readonly toOpen = this.data.watchCalendar(
    () =>
      (this.date() ?? this.firstFreeDay()) ? { ...this.wanted(), ...this.range() } : undefined,
    async (view) => (await this.data.availability.days(view)).filter(({ opensAt }) => opensAt),
  );
  protected readonly mine = this.data.watchCalendar(
    () =>
      this.session.isPatient()
        ? { ...this.range(), accountId: this.session.accountId() }
        : undefined,
    ({ from, to }) => this.data.appointments.list({ from, to }, LIVE_STATUSES),
  );

  constructor() {
    inject(Reversals)
      .focuses.pipe(takeUntilDestroyed())
      .subscribe((focus) => this.goToDayOf(focus));
  }

  /** Rooms are left out along with the other facilities, which can still be chosen by name. */
  private leavesOutRooms(): boolean {
    const type = this.chosenType();
    return (
      !this.chosenDoctor() &&
      this.doctors().length < this.calendars().length &&
      this.doctors().some(({ id, kind }) => kind === 'doctor' && (!type || offers(type, id)))
    );
  }

  /** The list has one slot for each time at each site, so it asks about each site apart. */
  private siteIds(): (string | undefined)[] {
    const { siteId } = this.wanted();
    return this.isList() && this.showsSites() && !siteId
      ? this.clinic.sites().map(({ id }) => id)
      : [siteId];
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
    const siteId = this.showsSites() ? known[0]?.siteId : undefined;
    const all = await this.data.availability
      .slots({ ...this.wanted(), siteId, from, to })
      .catch(() => []);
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
