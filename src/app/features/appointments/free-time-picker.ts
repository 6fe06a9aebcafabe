import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  untracked,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { NewAppointment } from '../../../contract/schemas/appointments';
import type { FreeSlot } from '../../../contract/schemas/availability';
import { dateOf } from '../../../contract/wall-clock';
import { DataService } from '../../data/data.service';
import { ApiProblem } from '../../data/http/api-problem';
import { sameJson } from '../../data/live/live-query';
import { ClinicService } from '../../session/clinic.service';
import { exactTimeIn, wallClockIn } from '../../session/zones';
import { DateInput } from '../../ui/date-input';
import { Field } from '../../ui/field';
import { LoadState } from '../../ui/load-state';
import { dateParam } from '../../ui/view-params';
import { WhenPipe } from '../../ui/when.pipe';
import { SiteChoice } from '../sites/site-filter';
import { AtSitePipe } from '../sites/site-name';
import { nameAndTitle } from '../slots/calendar-name';
import { RuleCheck } from './rule-check';
import { VisitTypeField } from './visit-type-field';

const TIMES_SHOWN = 6;

/** With whom, what kind of visit and from when, and the next free times for that. */
@Component({
  selector: 'db-free-time-picker',
  imports: [FormsModule, AtSitePipe, Field, LoadState, VisitTypeField, WhenPipe, DateInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './free-time-picker.html',
  styles: `
    .times {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(16rem, 1fr));
      align-content: start;
      gap: 6px 12px;
      min-height: 8.5rem;

      span {
        display: grid;
        line-height: 1.25;
      }
    }

    .check {
      min-height: 44px;
    }
  `,
})
export class FreeTimePicker {
  private readonly data = inject(DataService);
  private readonly rules = inject(RuleCheck);
  private readonly shownSiteId = inject(SiteChoice).siteId();
  protected readonly clinic = inject(ClinicService);

  readonly legend = input($localize`Next free times`);
  /** Where the search starts out. */
  readonly resourceId = input<string>();
  readonly start = input<string>();
  /** An instant before which no time will do. */
  readonly notBefore = input<number>();

  /** The id of a resource or a department, or nothing for any doctor. */
  readonly withWhom = linkedSignal(() => this.resourceId() ?? '');
  /** A time that has been picked already may be at any site. */
  protected readonly siteId = linkedSignal(() => (this.start() ? '' : (this.shownSiteId ?? '')));
  protected readonly nameAndTitle = nameAndTitle;
  private readonly earliest = computed(() => {
    const [instant, zone] = [this.notBefore(), this.clinic.timeZone()];
    return instant
      ? exactTimeIn(zone, wallClockIn(zone, Math.max(instant, untracked(this.clinic.instant))))
      : '';
  });
  protected readonly from = linkedSignal(
    () => this.start() ?? (this.earliest() || untracked(this.clinic.today)),
  );
  protected readonly fromDate = computed(() => dateOf(this.from()));
  readonly validDate = computed(() => dateParam(this.fromDate()));

  private readonly candidates = computed(() =>
    this.clinic
      .resources()
      .filter(({ id, departmentId }) => ['', id, departmentId].includes(this.withWhom())),
  );
  protected readonly types = computed(() =>
    this.clinic.typesOf(this.candidates().map(({ id }) => id)),
  );
  protected readonly visitTypeId = linkedSignal({
    source: this.types,
    computation: (types, previous): string | undefined =>
      types.find(({ id }) => id === previous?.value)?.id,
  });

  private readonly search = computed(
    () => {
      const id = this.withWhom() || undefined;
      const visitTypeId = this.visitTypeId();
      // "Anyone" means any doctor. Facilities such as the lab count only once a visit type is
      // chosen.
      const who = this.clinic.resource(id)
        ? { resourceId: id }
        : { departmentId: id, kind: visitTypeId ? undefined : ('doctor' as const) };
      const from = this.from() > this.earliest() ? this.from() : this.earliest();
      const siteId = this.siteId() || undefined;
      return this.validDate() ? { ...who, siteId, visitTypeId, forStaff: true, from } : undefined;
    },
    { equal: sameJson },
  );
  protected readonly times = this.data.watchCalendar(this.search, (view) =>
    this.data.availability.next(view, TIMES_SHOWN),
  );

  /**
   * Starts as the first time found. If someone else takes it, it stays chosen: a refusal is better
   * than silently booking another time.
   */
  readonly chosen = linkedSignal({
    source: () => ({ search: this.search(), slots: this.times.value() }),
    computation: ({ search, slots }, previous): FreeSlot | undefined =>
      (previous?.source.search === search ? previous?.value : undefined) ??
      this.firstChoice(slots ?? []),
  });

  async read(): Promise<Omit<NewAppointment, 'patientId'>> {
    await this.times.settled();
    const slot = this.chosen();
    if (!slot) throw ApiProblem.inFields({ time: $localize`Choose a time.` });
    return {
      resourceId: slot.resourceId,
      start: slot.start,
      end: slot.visitEnd,
      visitTypeId: this.visitTypeId(),
    };
  }

  protected noteOn(slot: FreeSlot): string {
    const { label, places, placesLeft } = slot;
    return [
      label,
      this.isReserved(slot) && $localize`Not yet released`,
      places > 1 && $localize`${placesLeft}:left: of ${places}:places: places left`,
    ]
      .filter(Boolean)
      .join(' · ');
  }

  /** Enter alone should not spend a slot that is being kept, unless it is the one that was picked. */
  private firstChoice(slots: FreeSlot[]): FreeSlot | undefined {
    if (this.from() === this.start()) return slots[0];
    return slots.find((slot) => !this.isReserved(slot)) ?? slots[0];
  }

  private isReserved(slot: FreeSlot): boolean {
    return this.rules.brokenRules(slot, this.visitTypeId()).length > 0;
  }
}
