import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import { MINUTE } from '../../../contract/wall-clock';
import { type Group, isGroup } from '../../data/diary';
import { withGroups } from '../../data/groups';
import { JoinLink } from '../../features/appointments/join-link';
import { nextSteps, type Step, VERB_NAMES } from '../../features/appointments/next-steps';
import { othersOf } from '../../features/appointments/visit-notes';
import { VisitTags } from '../../features/appointments/visit-tags';
import { siteNameOf } from '../../features/sites/site-name';
import { nameAndTitle } from '../../features/slots/calendar-name';
import { ClinicService } from '../../session/clinic.service';
import { ignoreSecondClicks } from '../../ui/double-clicks';
import { StatusBadge } from '../../ui/status-badge';
import { WhenPipe } from '../../ui/when.pipe';

/** Everyone's appointments of a day, in order, with their next steps. */
@Component({
  selector: 'db-day-queue',
  imports: [JoinLink, StatusBadge, VisitTags, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ol class="records card">
      @for (row of rows(); track row.appointment.id) {
        @let visit = row.appointment;
        <li>
          <span class="time">{{ visit.start | when: 'time' }}</span>
          <span class="main" [class.long]="row.details.length > 40">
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
            <db-visit-tags [visit]="visit" />
            @if (row.group; as group) {
              <button class="link small" type="button" (click)="opened.emit(group)" i18n>
                Group: {{ group.visits.length }} of {{ group.places }}
              </button>
            }
          </span>
          <db-join-link [visit]="visit" />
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

      // On a phone the status then goes below, or the details would run down the page.
      &.long {
        flex-basis: 13rem;
      }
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
  readonly opened = output<Appointment | Group>();
  readonly changed = output<{ appointment: Appointment; verb: Step }>();

  protected readonly verbNames = VERB_NAMES;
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
      const { status, arrivedAt, resourceId, resourceName, visitTypeId, siteId } = appointment;
      const title = this.clinic.resource(resourceId)?.title ?? '';
      const waited =
        status === 'arrived' && arrivedAt
          ? (this.clinic.instant() - Date.parse(arrivedAt)) / MINUTE
          : null;
      return {
        appointment,
        waited: waited === null ? null : Math.max(0, Math.floor(waited)),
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

  constructor() {
    ignoreSecondClicks('button');
  }
}
