import { computed, DestroyRef, inject, Injectable, linkedSignal, signal } from '@angular/core';
import type { Clinic } from '../../contract/schemas/clinic';
import type { Department, Resource } from '../../contract/schemas/resources';
import { dateOf, type LocalTime, MINUTE } from '../../contract/wall-clock';
import { DataService } from '../data/data.service';
import { SessionService } from './session.service';
import { showSameTime, wallClockIn } from './zones';

export interface ResourceGroup {
  id: string;
  name: string;
  resources: Resource[];
}

interface Loaded {
  settings: Clinic;
  departments: Department[];
  resources: Resource[];
  loadedAt: number;
}

/** The clinic that every page is about: its settings, its clock and its doctors. */
@Injectable({ providedIn: 'root' })
export class ClinicService {
  private readonly data = inject(DataService);
  private readonly session = inject(SessionService);
  private readonly elapsed = signal(performance.now());

  readonly query = this.data.watch({
    // Staff are told more about a doctor than visitors are.
    params: () => ({ accountId: this.session.accountId() }),
    load: async (): Promise<Loaded> => {
      const { clinic } = this.data;
      const [settings, departments, resources] = await Promise.all([
        clinic.settings(),
        clinic.departments(),
        clinic.resources(),
      ]);
      return { settings, departments, resources, loadedAt: performance.now() };
    },
    isAffectedBy: (changes) => changes.clinic,
  });

  /** Stays while a sign-in loads it anew, so that the page does not go blank. */
  private readonly latest = linkedSignal<Loaded | undefined, Loaded | undefined>({
    source: this.query.value,
    computation: (value, previous) => value ?? previous?.value,
  });

  readonly isLoaded = computed(() => this.latest() !== undefined);
  readonly name = computed(() => this.latest()?.settings.name ?? '');
  readonly timeZone = computed(() => this.latest()?.settings.timeZone ?? 'UTC');
  readonly resources = computed(() => this.latest()?.resources ?? []);

  /** The server's time, run on by a stopwatch: the browser's own clock may be wrong. */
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
    [...(this.latest()?.departments ?? []), { id: '', name: $localize`No department` }]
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

  resource(id: string | null | undefined): Resource | undefined {
    return this.resources().find((resource) => resource.id === id);
  }

  /** For a time as the API gives it, with its offset. */
  hasPassed(time: string): boolean {
    return Date.parse(time) <= this.instant();
  }
}
