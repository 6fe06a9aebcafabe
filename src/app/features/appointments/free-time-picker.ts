import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  Injector,
  input,
  linkedSignal,
  untracked,
} from '@angular/core';
import { groupBy } from '../../../contract/group-by';
import { LIMITS } from '../../../contract/limits';
import type { Appointment, NewAppointment } from '../../../contract/schemas/appointments';
import type { FreeSlot } from '../../../contract/schemas/availability';
import { offers } from '../../../contract/visit-types';
import { dateOf, localTime, overlaps } from '../../../contract/wall-clock';
import { DataService } from '../../data/data.service';
import { ApiProblem } from '../../data/http/api-problem';
import { sameJson } from '../../data/live/live-query';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { exactTimeIn, wallClockIn } from '../../session/zones';
import { Field } from '../../ui/field';
import { LoadState } from '../../ui/load-state';
import { SiteChoice } from '../sites/site-filter';
import { siteNameOf } from '../sites/site-name';
import { BookedVisits } from './booked-visits';
import { RuleCheck } from './rule-check';
import { notesOn, type TimeRow, TimeRows } from './time-rows';
import { TimeWish } from './time-wish';
import { TimeWishFields } from './time-wish-fields';
import { injectUpcomingVisits } from './upcoming-visits';

const TIMES_SHOWN = 12;

/** With whom, when and where, and the free times for that, a page at a time. */
@Component({
  selector: 'db-free-time-picker',
  imports: [BookedVisits, Field, LoadState, TimeRows, TimeWishFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack', 'data-unsaved': 'false' },
  templateUrl: './free-time-picker.html',
  styleUrl: './free-time-picker.scss',
})
export class FreeTimePicker {
  private readonly data = inject(DataService);
  private readonly rules = inject(RuleCheck);
  private readonly session = inject(SessionService);
  private readonly clinic = inject(ClinicService);
  private readonly injector = inject(Injector);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly shownSiteId = inject(SiteChoice).siteId();

  readonly legend = input($localize`Next free times`);
  /** Where the search starts out. */
  readonly resourceId = input<string>();
  readonly start = input<string>();
  /** An instant before which no time will do. */
  readonly notBefore = input<number>();
  /** Their visits are shown, and no time that clashes with one. */
  readonly patientId = input<string>();
  /** The visit that the time is for, if it has one already. It keeps its type and length. */
  readonly moving = input<Appointment>();

  protected readonly hosts = computed(() => {
    const moving = this.moving();
    const type = this.clinic.visitType(moving?.visitTypeId);
    const canTakeOver = (id: string): boolean =>
      this.session.runsCalendar(id) && (!type || offers(type, id));
    return this.clinic
      .resources()
      .filter(({ id }) => !moving || id === moving.resourceId || canTakeOver(id));
  });
  protected readonly wish = new TimeWish(this.clinic, {
    hosts: this.hosts,
    resourceId: this.resourceId,
    start: this.start,
    // A time that has been picked already may be at any site.
    siteId: computed(() => (this.start() || this.moving() ? '' : (this.shownSiteId ?? ''))),
  });
  readonly withWhom = this.wish.withWhom;
  readonly validDate = this.wish.date;

  protected readonly upcoming = injectUpcomingVisits(this.patientId);
  protected readonly otherVisits = computed(
    () => this.upcoming.visits()?.filter(({ id }) => id !== this.moving()?.id) ?? [],
  );

  /** The time that the form was opened for, until another day is asked for. */
  private readonly givenStart = computed(() =>
    dateOf(this.start() ?? '') === this.wish.date() ? this.start() : undefined,
  );
  private readonly earliest = computed(() => {
    const [instant, zone] = [this.notBefore(), this.clinic.timeZone()];
    return instant
      ? exactTimeIn(zone, wallClockIn(zone, Math.max(instant, untracked(this.clinic.instant))))
      : untracked(this.clinic.today);
  });
  private readonly asked = computed(
    () => {
      const from = this.givenStart() ?? this.wish.date() ?? '';
      return { ...this.wish.wanted(), from: from > this.earliest() ? from : this.earliest() };
    },
    { equal: sameJson },
  );
  /** Where each page after the first begins, up to the one on show. */
  protected readonly pageStarts = linkedSignal({
    source: this.asked,
    computation: (): string[] => [],
  });
  private readonly page = computed(() => ({
    ...this.asked(),
    from: this.pageStarts().at(-1) ?? this.asked().from,
  }));
  private readonly search = computed(
    () => ({
      ...this.page(),
      forStaff: true,
      movingId: this.moving()?.id,
      // The server does not tell a doctor when a patient sees a colleague.
      patientId: this.session.can('see-timeline') ? this.patientId() : undefined,
    }),
    { equal: sameJson },
  );
  protected readonly times = this.data.watchCalendar(this.search, (view) =>
    // Enough for everyone at each time on the page, and for the time that begins the next.
    this.data.availability.next(
      view,
      Math.min(LIMITS.pageSize, TIMES_SHOWN * this.wish.candidates().length + 1),
    ),
  );

  private readonly slotsByStart = computed(() => [
    ...groupBy(this.times.value() ?? [], ({ start }) => start),
  ]);
  protected readonly nextStart = computed(() => this.slotsByStart()[TIMES_SHOWN]?.[0]);
  protected readonly rows = computed(() => {
    if (!this.times.value() || this.upcoming.query.loading()) return undefined;
    return this.slotsByStart()
      .slice(0, TIMES_SHOWN)
      .flatMap(([start, all]): TimeRow[] => {
        const slots = this.inRotaOrder(all.filter((slot) => !this.clashes(slot)));
        const first = slots.find((slot) => notesOn(slot, this.clinic).length === 0) ?? slots[0];
        return first ? [{ start, slots, first }] : [];
      });
  });

  protected readonly picked = linkedSignal({
    source: this.page,
    computation: (): FreeSlot | undefined => undefined,
  });
  /** If someone else takes it, it stays: a refusal is better than silently booking another time. */
  private readonly suggested = linkedSignal({
    source: () => ({ search: this.search(), patientId: this.patientId(), rows: this.rows() }),
    computation: ({ search, patientId, rows }, previous): FreeSlot | undefined => {
      const isSame = previous?.source.search === search && previous.source.patientId === patientId;
      return (isSame ? previous.value : undefined) ?? this.firstChoice(rows ?? []);
    },
  });
  readonly chosen = computed(() => {
    const slot = this.picked() ?? this.suggested();
    return slot && !this.clashes(slot) ? slot : undefined;
  });
  protected readonly alternatives = computed(
    () => this.rows()?.find(({ start }) => start === this.chosen()?.start)?.slots ?? [],
  );

  protected readonly weekdayNote = computed(() => {
    const date = this.wish.weekday() && this.wish.date();
    return date ? $localize` on a ${words().weekday(date)}:weekday:` : '';
  });
  protected readonly warning = computed(() => {
    const [rows, date] = [this.rows(), this.wish.date()];
    if (!rows) return '';
    if (!rows[0]) return $localize`Nothing is free. Try an earlier day, or ask for less.`;
    if (!this.chosen()) return $localize`That time is not free for this visit. Choose another.`;
    if (!date || this.pageStarts().length > 0 || dateOf(rows[0].start) === date) return '';
    return date < this.clinic.today()
      ? $localize`${words().date(date)}:date: has passed. These come next.`
      : $localize`There is no such time on ${words().day(date)}:day:. These come next.`;
  });

  async read(): Promise<Omit<NewAppointment, 'patientId'>> {
    await this.loaded();
    const slot = this.chosen();
    if (!slot) throw ApiProblem.inFields({ time: $localize`Choose a time.` });
    return {
      resourceId: slot.resourceId,
      start: slot.start,
      end: slot.visitEnd,
      visitTypeId: this.wish.visitTypeId(),
    };
  }

  /** Enter in a field takes the first time, unless that is on another day than was asked for, or would move a visit unseen. */
  protected async finishFrom(key: Event): Promise<void> {
    if (!(key.target instanceof HTMLSelectElement || key.target instanceof HTMLInputElement))
      return;
    key.preventDefault();
    await this.loaded();
    const [slot, date] = [this.chosen(), this.wish.date()];
    const isOtherDay = slot && date && !this.wish.weekday() && dateOf(slot.start) !== date;
    if (isOtherDay === true || (slot && this.moving()))
      afterNextRender(() => this.host.querySelector<HTMLElement>('[type=radio]')?.focus(), {
        injector: this.injector,
      });
    else this.host.closest('form')?.requestSubmit();
  }

  /** Browsers differ on what Enter does in a closed list. */
  protected submitFrom(key: Event): void {
    key.preventDefault();
    this.host.closest('form')?.requestSubmit();
  }

  protected showLater(): void {
    const start = this.nextStart();
    if (start) this.pageStarts.update((starts) => [...starts, start]);
  }

  protected showEarlier(): void {
    if (this.pageStarts().length > 0) this.pageStarts.update((starts) => starts.slice(0, -1));
  }

  protected pickById(slotId: string): void {
    this.picked.set(this.alternatives().find(({ id }) => id === slotId));
  }

  protected describe(slot: FreeSlot): string {
    const who = this.clinic.nameAndDepartment(slot.resourceId);
    return [who, siteNameOf(slot.siteId, this.clinic), ...notesOn(slot, this.clinic)]
      .filter(Boolean)
      .join(' · ');
  }

  /** A quick typist's Enter may come before the search for their last key has begun. */
  private async loaded(): Promise<void> {
    const queries = [this.times, this.upcoming.query];
    await Promise.all(queries.filter((one) => one.loading()).map((one) => one.reload()));
    await this.times.settled();
  }

  /** Enter alone should not spend a slot that is being kept, unless it is the one that was picked. */
  private firstChoice(rows: TimeRow[]): FreeSlot | undefined {
    const [start, slots] = [this.givenStart(), rows.map(({ first }) => first)];
    if (start && this.withWhom() === this.resourceId() && this.pageStarts().length === 0)
      return slots.find((slot) => localTime(slot.start) === localTime(start));
    const typeId = this.moving()?.visitTypeId ?? this.wish.visitTypeId();
    return slots.find((slot) => this.rules.brokenRules(slot, typeId).length === 0) ?? slots[0];
  }

  private clashes({ start, visitEnd }: FreeSlot): boolean {
    const span = { start: Date.parse(start), end: Date.parse(visitEnd) };
    return this.otherVisits().some((visit) =>
      overlaps(span, { start: Date.parse(visit.start), end: Date.parse(visit.end) }),
    );
  }

  private inRotaOrder(slots: FreeSlot[]): FreeSlot[] {
    return this.hosts().flatMap(({ id }) => slots.filter(({ resourceId }) => resourceId === id));
  }
}
