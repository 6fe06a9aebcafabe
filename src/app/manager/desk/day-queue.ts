import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import type { StatusVerb } from '../../../contract/status';
import { MINUTE } from '../../../contract/wall-clock';
import { nextSteps, VERB_NAMES } from '../../features/appointments/next-steps';
import { ClinicService } from '../../session/clinic.service';
import { ignoreSecondClicks } from '../../ui/double-clicks';
import { StatusBadge } from '../../ui/status-badge';
import { WhenPipe } from '../../ui/when.pipe';

/** Everyone's appointments of a day, in order, with their next steps. */
@Component({
  selector: 'db-day-queue',
  imports: [StatusBadge, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ol class="records card">
      @for (row of rows(); track row.appointment.id) {
        @let visit = row.appointment;
        <li>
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
            <span class="muted small">{{ row.details }}</span>
          </span>
          <span class="state">
            <db-status-badge [status]="visit.status" />
            @if (row.waited !== null) {
              <span class="small" i18n>Here for {{ row.waited }} min</span>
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
        <li class="empty" i18n>There are no appointments on this day.</li>
      }
    </ol>
  `,
  styles: `
    .time {
      flex: 0 0 4.5rem;
      white-space: nowrap;
    }

    .main {
      flex-basis: 7rem;
    }

    .state {
      display: grid;
      justify-items: end;
    }

    .steps {
      display: flex;
      flex: 0 0 18.5rem;
      justify-content: end;
      gap: 6px;

      .button {
        padding-inline: 10px;
      }

      @media (max-width: 799px) {
        flex-basis: 100%;

        &:empty {
          display: none;
        }
      }
    }
  `,
})
export class DayQueue {
  private readonly clinic = inject(ClinicService);

  readonly appointments = input.required<Appointment[]>();
  readonly opened = output<Appointment>();
  readonly changed = output<{ appointment: Appointment; verb: StatusVerb }>();

  protected readonly verbNames = VERB_NAMES;
  protected readonly rows = computed(() =>
    this.appointments().map((appointment) => {
      const { status, arrivedAt, resourceName, visitTypeId } = appointment;
      const waited =
        status === 'arrived' && arrivedAt
          ? (this.clinic.instant() - Date.parse(arrivedAt)) / MINUTE
          : null;
      return {
        appointment,
        waited: waited === null ? null : Math.max(0, Math.floor(waited)),
        details: [resourceName, this.clinic.visitType(visitTypeId)?.name]
          .filter(Boolean)
          .join(' · '),
        verbs: nextSteps(appointment, this.clinic).filter(
          (verb) =>
            verb !== 'cancel' && verb !== 'decline' && !(verb === 'arrive' && appointment.address),
        ),
      };
    }),
  );

  constructor() {
    ignoreSecondClicks('button');
  }
}
