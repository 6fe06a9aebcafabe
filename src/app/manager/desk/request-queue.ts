import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  output,
  signal,
} from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import { BlocksApi } from '../../data/areas/blocks-api';
import { DataService } from '../../data/data.service';
import { AppointmentActions } from '../../features/appointments/appointment-actions';
import { ExpiryNote } from '../../features/appointments/expiry-note';
import { VisitTags } from '../../features/appointments/visit-tags';
import { PatientFacts } from '../../features/patient-search/patient-facts';
import { SiteChoice } from '../../features/sites/site-filter';
import { AtSitePipe } from '../../features/sites/site-name';
import { ClinicService } from '../../session/clinic.service';
import { LoadState } from '../../ui/load-state';
import { Toasts } from '../../ui/toasts';
import { WhenPipe } from '../../ui/when.pipe';

/** The waiting requests of every calendar, to confirm in bulk. */
@Component({
  selector: 'db-request-queue',
  imports: [AtSitePipe, ExpiryNote, LoadState, PatientFacts, VisitTags, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight', role: 'region', 'aria-labelledby': 'request-queue' },
  template: `
    <div class="row head">
      <h2 id="request-queue" i18n>Requests</h2>
      <button
        class="button primary push"
        type="button"
        [disabled]="ticked().length === 0"
        (click)="confirm()"
        i18n
      >
        Confirm {{ ticked().length || '' }}
      </button>
    </div>
    <db-load-state [of]="requests" />
    @if (requests.value(); as waiting) {
      <ul class="records card">
        @if (waiting.length > 1) {
          <li>
            <label class="check">
              <input
                #all
                type="checkbox"
                [checked]="ticked().length === waiting.length"
                (change)="tick(waiting, all.checked)"
              />
              <span i18n>All {{ waiting.length }}</span>
            </label>
          </li>
        }
        @for (request of waiting; track request.id) {
          <li>
            <label class="check">
              <input
                #one
                type="checkbox"
                [checked]="ids().has(request.id)"
                (change)="tick([request], one.checked)"
              />
              <span class="visually-hidden"
                >{{ request.patientName }}, {{ request.start | when }}</span
              >
            </label>
            <span class="main">
              <button class="link" type="button" (click)="opened.emit(request)">
                {{ request.patientName }}
              </button>
              <db-patient-facts [of]="request" />
              <span class="muted small"
                >{{ request.start | when: 'shortMoment' }},
                {{ request.resourceName | atSite: request.siteId }}</span
              >
              <db-visit-tags [visit]="request" />
              <db-expiry-note [request]="request" />
            </span>
          </li>
        } @empty {
          <li class="empty" i18n>No requests await confirmation.</li>
        }
      </ul>
    }
  `,
  styles: `
    .records .main {
      flex-basis: 0;
    }

    .records > li {
      gap: 6px;
      padding-inline: 10px;
    }

    .records {
      padding: 0;
    }

    .check {
      position: relative;
      min-width: 24px;
    }
  `,
})
export class RequestQueue {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);
  private readonly actions = inject(AppointmentActions);
  private readonly site = inject(SiteChoice);
  private readonly toasts = inject(Toasts);

  readonly opened = output<Appointment>();

  protected readonly requests = this.data.watchCalendar(
    () => ({ from: this.clinic.today(), siteId: this.site.siteId() ?? undefined }),
    async (view) => {
      // A request in blocked time must be rebooked first, and is on that list instead.
      const [waiting, blocked] = await Promise.all([
        this.data.appointments.list(view, ['waiting']),
        this.data.area(BlocksApi).toRebook(),
      ]);
      return waiting.filter((request) => !blocked.some(({ id }) => id === request.id));
    },
  );
  readonly count = computed(() => this.requests.value()?.length ?? 0);
  /** By id, so that a request which comes in meanwhile is not confirmed unseen. */
  protected readonly ids = signal<ReadonlySet<string>>(new Set());
  protected readonly ticked = computed(
    () => this.requests.value()?.filter(({ id }) => this.ids().has(id)) ?? [],
  );

  protected tick(requests: Appointment[], isTicked: boolean): void {
    const ids = new Set(this.ids());
    for (const { id } of requests) ids[isTicked ? 'add' : 'delete'](id);
    this.ids.set(ids);
  }

  protected confirm(): void {
    const requests = this.ticked();
    const write = this.toasts.warnIfRefused(
      this.actions.confirmAll(requests).then(() => this.tick(requests, false)),
    );
    void this.requests.showUntil(write, (all) =>
      all.filter((one) => !requests.some(({ id }) => id === one.id)),
    );
  }
}
