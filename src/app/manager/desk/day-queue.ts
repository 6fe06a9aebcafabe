import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  output,
  signal,
} from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import { searchForm } from '../../../contract/search';
import { type Group, isGroup } from '../../data/diary';
import { withGroups } from '../../data/groups';
import { JoinLink } from '../../features/appointments/join-link';
import { nextSteps, type Step, VERB_NAMES } from '../../features/appointments/next-steps';
import { othersOf } from '../../features/appointments/visit-notes';
import { VisitTags } from '../../features/appointments/visit-tags';
import { PatientFacts } from '../../features/patient-search/patient-facts';
import { identityOf } from '../../features/patient-search/patient-line';
import { siteNameOf } from '../../features/sites/site-name';
import { nameAndTitle } from '../../features/slots/calendar-name';
import { waitOf } from '../../features/waiting-room/queue';
import { ClinicService } from '../../session/clinic.service';
import { ignoreSecondClicks } from '../../ui/double-clicks';
import { StatusBadge } from '../../ui/status-badge';
import { WhenPipe } from '../../ui/when.pipe';

/** Everyone's appointments of a day, in order, with their next steps. */
@Component({
  selector: 'db-day-queue',
  imports: [JoinLink, PatientFacts, StatusBadge, VisitTags, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <input
      #search
      type="search"
      aria-label="Search this day"
      i18n-aria-label
      placeholder="Name, birth date, number or reason"
      i18n-placeholder
      (input)="wanted.set(search.value)"
    />
    <ol class="records card" tabindex="0" aria-label="Appointments" i18n-aria-label>
      @for (row of found(); track row.appointment.id) {
        @let visit = row.appointment;
        <li [class.ahead]="!clinic.hasPassed(visit.end)">
          <span class="time">{{ visit.start | when: 'time' }}</span>
          <span class="main">
            <button
              #name
              class="link"
              type="button"
              [id]="'visit-' + visit.id"
              (click)="opened.emit(visit)"
            >
              {{ visit.patientName }}
            </button>
            <db-patient-facts [of]="visit" />
            <span class="muted small">{{ row.details }}</span>
            <db-visit-tags [visit]="visit" />
            @if (row.group; as group) {
              <button class="link small" type="button" (click)="opened.emit(group)" i18n>
                Group: {{ group.visits.length }} of {{ group.places }}
              </button>
            }
          </span>
          <db-join-link [visit]="visit" />
          <span class="state">
            <db-status-badge [status]="visit.status" [calledAt]="visit.calledAt" />
            @if (waitOf(visit, clinic.instant()); as wait) {
              <span class="small">{{ wait }}</span>
            } @else if (visit.attending && visit.status === 'confirmed') {
              <span class="small" i18n>Says they are coming</span>
            }
          </span>
          <span class="steps">
            @for (verb of row.verbs; track verb) {
              <button
                class="button"
                type="button"
                [attr.aria-describedby]="'visit-' + visit.id"
                (click)="name.focus(); changed.emit({ appointment: visit, verb })"
              >
                {{ verbNames[verb] }}
              </button>
            }
          </span>
        </li>
      } @empty {
        @if (rows().length > 0) {
          <li class="empty" i18n>No appointment on this day matches. Try fewer words.</li>
        } @else {
          <li class="empty" i18n>There are no appointments on this day.</li>
        }
      }
    </ol>
  `,
  styles: `
    :host {
      display: flex;
      flex-direction: column;
      gap: 8px;
      min-height: 0;
      container-type: inline-size;
    }

    input {
      flex: none;
    }

    ol {
      position: relative;
      overflow-y: auto;
      padding: 0;
    }

    .time {
      flex: 0 0 4.5rem;
      white-space: nowrap;
    }

    .main {
      // On a phone the status then goes below, or the details would run down the page.
      flex-basis: 13rem;
    }

    .state {
      display: grid;
      justify-items: end;
      margin-inline-start: auto;
    }

    .steps {
      display: flex;
      flex: 0 0 18.5rem;
      justify-content: end;
      gap: 6px;

      .button {
        padding-inline: 10px;
      }

      @container (max-width: 860px) {
        flex-basis: auto;
      }

      @container (max-width: 640px) {
        flex-basis: 100%;

        &:empty {
          display: none;
        }
      }
    }
  `,
})
export class DayQueue {
  protected readonly clinic = inject(ClinicService);

  readonly appointments = input.required<Appointment[]>();
  readonly opened = output<Appointment | Group>();
  readonly changed = output<{ appointment: Appointment; verb: Step }>();

  protected readonly verbNames = VERB_NAMES;
  protected readonly waitOf = waitOf;
  /** It stays out of the address, which the browser's history would keep. */
  protected readonly wanted = signal('');
  private readonly groups = computed(
    () =>
      new Map(
        withGroups(this.appointments())
          .filter(isGroup)
          .map((group) => [group.id, group]),
      ),
  );
  protected readonly rows = computed(() =>
    this.appointments().map((appointment) => {
      const { resourceId, resourceName, visitTypeId, siteId } = appointment;
      const title = this.clinic.resource(resourceId)?.title ?? '';
      return {
        appointment,
        group: this.groups().get(appointment.group?.slotId ?? ''),
        details: [
          nameAndTitle({ name: resourceName, title }),
          this.clinic.visitType(visitTypeId)?.name,
          ...othersOf(appointment, this.clinic),
          siteNameOf(siteId, this.clinic),
        ]
          .filter(Boolean)
          .join(' · '),
        verbs: nextSteps(appointment, this.clinic).filter(
          (verb) =>
            verb !== 'cancel' && verb !== 'decline' && !(verb === 'arrive' && appointment.address),
        ),
      };
    }),
  );
  protected readonly found = computed(() => {
    const wanted = searchForm(this.wanted()).split(/[\s,]+/);
    return this.rows().filter(({ appointment: visit, details }) => {
      const text = searchForm(
        [visit.patientName, visit.patientBirthDate, visit.reason, identityOf(visit), details].join(
          ' ',
        ),
      );
      return wanted.every((word) => text.includes(word));
    });
  });

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    ignoreSecondClicks('button');
    // It opens at now, like the diary.
    afterNextRender(() => {
      const next = host.querySelector<HTMLElement>('.ahead');
      next?.parentElement?.scrollTo({ top: next.offsetTop });
    });
  }
}
