import { DestroyRef, inject, Injectable } from '@angular/core';
import { Subject } from 'rxjs';
import type { Page } from '../../contract/schemas/common';
import { AccountsApi } from './areas/accounts-api';
import { AppointmentsApi } from './areas/appointments-api';
import { AvailabilityApi } from './areas/availability-api';
import { ClinicApi } from './areas/clinic-api';
import { HistoryApi } from './areas/history-api';
import { PatientsApi } from './areas/patients-api';
import { RotaApi } from './areas/rota-api';
import { WaitlistApi } from './areas/waitlist-api';
import { ApiClient } from './http/api-client';
import { type CalendarView, type Changes, touchesCalendar } from './live/changes';
import { EventStream } from './live/event-stream';
import { LiveQuery, type QueryOptions } from './live/live-query';
import { type PagedOptions, PagedQuery } from './live/paged-query';

/** The one way to the server, for every role: a typed group for each area, and live queries. */
@Injectable({ providedIn: 'root' })
export class DataService {
  private readonly changes = new Subject<Changes>();
  private readonly stream = new EventStream((changes) => this.changes.next(changes));
  private readonly api = new ApiClient({
    wrote: () =>
      this.changes.next({ calendars: 'all', history: true, patients: true, clinic: false }),
    denied: () =>
      this.changes.next({
        calendars: [],
        history: false,
        patients: false,
        clinic: false,
        session: true,
      }),
  });

  readonly accounts = new AccountsApi(this.api);
  readonly appointments = new AppointmentsApi(this.api);
  readonly availability = new AvailabilityApi(this.api);
  readonly clinic = new ClinicApi(this.api);
  readonly history = new HistoryApi(this.api);
  readonly patients = new PatientsApi(this.api);
  readonly rota = new RotaApi(this.api);
  readonly waitlist = new WaitlistApi(this.api);

  readonly connectionLost = this.stream.lost;

  constructor() {
    const listening = new AbortController();
    const { signal } = listening;
    document.addEventListener('visibilitychange', () => this.stream.open(), { signal });
    for (const type of ['pointerdown', 'keydown', 'wheel']) {
      document.addEventListener(type, () => (this.api.lastInputAt = performance.now()), {
        signal,
        capture: true,
        passive: true,
      });
    }
    window.addEventListener('online', () => this.stream.open(), { signal });
    window.addEventListener('offline', () => this.stream.retry(), { signal });
    inject(DestroyRef).onDestroy(() => {
      listening.abort();
      this.stream.close();
    });
  }

  /** For an area that only staff pages use, which then stays out of the phone booking page's bundle. */
  area<T>(Area: new (api: ApiClient) => T): T {
    return new Area(this.api);
  }

  /** Starts live updates. Call it again when someone else signs in. */
  connect(): void {
    this.stream.open();
  }

  /** Call this in an injection context: the query ends with it. */
  watch<Params, T>(options: QueryOptions<Params, T>): LiveQuery<Params, T> {
    return new LiveQuery(this.changes, options);
  }

  /** Watches a long list, of which it loads as many pages as have been asked for. */
  watchPages<Params, P extends Page<unknown>>(
    options: PagedOptions<Params, P>,
  ): PagedQuery<Params, P> {
    return new PagedQuery(this.changes, options);
  }

  /** Watches data that changes only with the slots and appointments of a view. */
  watchCalendar<View extends CalendarView, T>(
    params: () => View | undefined,
    load: (view: View) => Promise<T>,
  ): LiveQuery<View, T> {
    return this.watch<View, T>({ params, load, isAffectedBy: touchesCalendar });
  }
}
