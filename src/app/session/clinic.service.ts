import { computed, DestroyRef, inject, Injectable, linkedSignal, signal } from '@angular/core';
import type { Clinic } from '../../contract/schemas/clinic';
import type { Department, Resource } from '../../contract/schemas/resources';
import type { Site } from '../../contract/schemas/sites';
import type { VisitMode, VisitType } from '../../contract/schemas/visit-types';
import { DEFAULT_SETTINGS } from '../../contract/settings';
import { isOrdinary, offers } from '../../contract/visit-types';
import {
  dateOf,
  type LocalDate,
  startOfWeek,
  type LocalTime,
  MINUTE,
} from '../../contract/wall-clock';
import { DataService } from '../data/data.service';
import { sameJson } from '../data/live/live-query';
import { setFormats } from '../language/words';
import { SessionService } from './session.service';
import { showSameTime, wallClockIn } from './zones';

export interface ResourceGroup {
  id: string;
  name: string;
  resources: Resource[];
}

interface Loaded {
  settings: Clinic;
  sites: Site[];
  departments: Department[];
  resources: Resource[];
  visitTypes: VisitType[];
  loadedAt: number;
}

const UNKNOWN: Clinic = {
  ...DEFAULT_SETTINGS,
  version: 0,
  now: '',
  sendsMail: true,
  sendsSms: false,
};

/** The clinic that every page is about: its settings, its clock and its doctors. */
@Injectable({ providedIn: 'root' })
export class ClinicService {
  private readonly data = inject(DataService);
  private readonly session = inject(SessionService);
  private readonly elapsed = signal(performance.now());

  readonly query = this.data.watch({
    // Staff are told more about a doctor than visitors are.
    params: () => ({
      accountId: this.session.accountId(),
      isHeldUp: this.session.account()?.needsTotp,
    }),
    load: async (): Promise<Loaded> => {
      const { clinic, rota } = this.data;
      const [settings, sites, departments, resources, visitTypes] = await Promise.all([
        clinic.settings(),
        rota.sites(),
        rota.departments(),
        rota.resources(),
        rota.visitTypes(),
      ]);
      setFormats(settings);
      return { settings, sites, departments, resources, visitTypes, loadedAt: performance.now() };
    },
    isAffectedBy: (changes) => changes.clinic,
  });

  /**
   * Keeps the last answer while a sign-in loads the clinic again, so that the page does not go
   * blank.
   */
  private readonly latest = linkedSignal<Loaded | undefined, Loaded | undefined>({
    source: this.query.value,
    computation: (value, previous) => value ?? previous?.value,
  });

  readonly isLoaded = computed(() => this.latest() !== undefined);
  readonly name = computed(() => this.latest()?.settings.name ?? '');
  readonly timeZone = computed(() => this.latest()?.settings.timeZone ?? 'UTC');
  /** Without the time of loading, so that a refresh that changes nothing redraws nothing. */
  readonly settings = computed(() => ({ ...(this.latest()?.settings ?? UNKNOWN), now: '' }), {
    equal: sameJson,
  });
  /** Archived ones too, since past visits were there. */
  readonly allSites = computed(() => this.latest()?.sites ?? [], { equal: sameJson });
  readonly sites = computed(() => this.allSites().filter(({ archived }) => !archived));
  /** With one site, no screen mentions sites. */
  readonly hasSites = computed(() => this.sites().length > 1);
  readonly departments = computed(() => this.latest()?.departments ?? [], { equal: sameJson });
  /** Archived ones too, for staff. */
  readonly allResources = computed(() => this.latest()?.resources ?? [], { equal: sameJson });
  readonly resources = computed(() => this.allResources().filter(({ archived }) => !archived));
  readonly visitTypes = computed(() => this.latest()?.visitTypes ?? [], { equal: sameJson });

  /**
   * The server's time at the last load, plus the time elapsed since. The browser's own clock may be
   * wrong.
   */
  readonly instant = computed(() => {
    const latest = this.latest();
    if (!latest) return 0;
    return Date.parse(latest.settings.now) + Math.max(0, this.elapsed() - latest.loadedAt);
  });
  readonly now = computed<LocalTime>(() => wallClockIn(this.timeZone(), this.instant()));
  readonly today = computed(() => dateOf(this.now()));
  readonly isInOtherZone = computed(
    () => !showSameTime(this.timeZone(), undefined, this.instant()),
  );

  /** Departments that have someone in them. Resources without one come last. */
  readonly groups = computed<ResourceGroup[]>(() =>
    [
      ...this.departments(),
      { id: '', name: this.departments().length ? $localize`Other` : this.name() },
    ]
      .map(({ id, name }) => {
        const resources = this.resources().filter(
          ({ departmentId }) => (departmentId ?? '') === id,
        );
        return { id, name, resources };
      })
      .filter((group) => group.resources.length > 0),
  );

  constructor() {
    const timer = setInterval(() => this.elapsed.set(performance.now()), MINUTE / 2);
    inject(DestroyRef).onDestroy(() => clearInterval(timer));
  }

  site(id: string | null | undefined): Site | undefined {
    return this.allSites().find((site) => site.id === id);
  }

  resource(id: string | null | undefined): Resource | undefined {
    return this.allResources().find((resource) => resource.id === id);
  }

  /** A call is the same from every site, so its times are not told apart by site. */
  showsSites(mode: VisitMode = 'in-person'): boolean {
    return this.hasSites() && mode === 'in-person';
  }

  /** A room comes with the visits that need it. Patients do not choose one, unless a type of visit is its own. */
  isRoom({ id, kind }: Resource): boolean {
    const types = this.visitTypes().filter(({ archived }) => !archived);
    return (
      kind === 'facility' &&
      types.some(({ needs }) => needs.flat().includes(id)) &&
      !types.some(({ resourceIds }) => resourceIds?.includes(id))
    );
  }

  /** "Any doctor" may turn out to be a paediatrician, so whoever chooses a time is told. */
  nameAndDepartment(id: string): string {
    const resource = this.resource(id);
    const department = this.departments().find((one) => one.id === resource?.departmentId);
    return [resource?.name, resource?.title, department?.name].filter(Boolean).join(', ');
  }

  visitType(id: string | null | undefined): VisitType | undefined {
    return this.visitTypes().find((type) => type.id === id);
  }

  /** The types that any of these resources offers at the clinic, shortest first. */
  typesOf(resourceIds: string[]): VisitType[] {
    const hosts = (type: VisitType): number => resourceIds.filter((id) => offers(type, id)).length;
    // Forms start on the first, which should be the likeliest.
    return this.visitTypes()
      .filter((type) => !type.archived && !type.homeVisit && hosts(type) > 0)
      .sort(
        (a, b) =>
          Number(isOrdinary(b)) - Number(isOrdinary(a)) ||
          hosts(b) - hosts(a) ||
          a.minutes - b.minutes,
      );
  }

  homeTypesOf(resourceId: string): VisitType[] {
    return this.visitTypes().filter(
      (type) => type.homeVisit && !type.archived && offers(type, resourceId),
    );
  }

  weekOf(date: LocalDate): LocalDate {
    return startOfWeek(date, this.settings().weekStart);
  }

  /** For a time as the API gives it, with its offset. */
  hasPassed(time: string): boolean {
    return Date.parse(time) <= this.instant();
  }
}
