import { computed, linkedSignal, type Signal, signal } from '@angular/core';
import type { Resource } from '../../../contract/schemas/resources';
import { dateOf, type LocalDate, weekdayOf } from '../../../contract/wall-clock';
import type { Wanted } from '../../data/areas/availability-api';
import { sameJson } from '../../data/live/live-query';
import { words } from '../../language/words';
import type { ClinicService } from '../../session/clinic.service';
import { dateParam } from '../../ui/view-params';
import { kindsAmong } from './clinician-kinds';

export const PARTS_OF_DAY = [
  { id: 'morning', name: $localize`Morning`, hours: { timeTo: '12:00' } },
  { id: 'afternoon', name: $localize`Afternoon`, hours: { timeFrom: '12:00', timeTo: '17:00' } },
  { id: 'evening', name: $localize`Evening`, hours: { timeFrom: '17:00' } },
];

interface Outset {
  /** The calendars that may have the visit. */
  hosts: Signal<Resource[]>;
  resourceId: Signal<string | undefined>;
  siteId: Signal<string>;
  start: Signal<string | undefined>;
}

/** What a caller asks for, such as "Tuesday afternoon, any GP", as it is being typed. */
export class TimeWish {
  /** The id of a resource, a department or a kind of clinician, or nothing for anyone. */
  readonly withWhom = linkedSignal(() => this.outset.resourceId() ?? '');
  readonly siteId = linkedSignal(() => this.outset.siteId());
  readonly day = linkedSignal(() => dateOf(this.outset.start() ?? ''));
  /** The text that `day` was read from. */
  readonly typedDay = signal('');
  readonly partOfDay = signal('');

  readonly kinds = computed(() => kindsAmong(this.outset.hosts()));
  readonly groups = computed(() =>
    this.clinic
      .groups()
      .map((group) => ({
        ...group,
        resources: group.resources.filter((one) => this.outset.hosts().includes(one)),
      }))
      .filter(({ resources }) => resources.length > 0),
  );
  private readonly kind = computed(() => this.kinds().find(({ id }) => id === this.withWhom()));
  readonly candidates = computed(
    () =>
      this.kind()?.resources ??
      this.outset
        .hosts()
        .filter(({ id, departmentId }) => ['', id, departmentId].includes(this.withWhom())),
  );

  readonly types = computed(() => this.clinic.typesOf(this.candidates().map(({ id }) => id)));
  readonly visitTypeId = linkedSignal({
    source: this.types,
    computation: (types, previous): string | undefined =>
      types.find(({ id }) => id === previous?.value)?.id,
  });

  readonly date = computed((): LocalDate | undefined => dateParam(this.day()));
  /** Whoever asks for "Tuesday" and finds it full would rather have the next Tuesday than Wednesday. */
  readonly weekday = computed(() => {
    const [date, typed] = [this.date(), this.typedDay().trim().toLowerCase()];
    const isByName = date && typed && words().weekday(date).toLowerCase().startsWith(typed);
    return isByName ? weekdayOf(date) : undefined;
  });

  readonly wanted = computed(
    (): Wanted => ({
      ...this.who(),
      ...PARTS_OF_DAY.find(({ id }) => id === this.partOfDay())?.hours,
      weekday: this.weekday(),
      siteId: this.siteId() || undefined,
      visitTypeId: this.visitTypeId(),
    }),
    { equal: sameJson },
  );

  constructor(
    private readonly clinic: ClinicService,
    private readonly outset: Outset,
  ) {}

  private who(): Wanted {
    const id = this.withWhom() || undefined;
    if (this.clinic.resource(id)) return { resourceId: id };
    if (this.kind())
      return {
        resourceIds: this.candidates()
          .map((one) => one.id)
          .join(),
      };
    // Facilities such as the lab count only once a visit type is chosen, or where there is nobody else.
    const wantsPeople =
      !this.visitTypeId() && this.candidates().some(({ kind }) => kind === 'doctor');
    return { departmentId: id, kind: wantsPeople ? 'doctor' : undefined };
  }
}
