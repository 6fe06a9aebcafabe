import { ChangeDetectionStrategy, Component, inject, input, output } from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import { SessionService } from '../../session/session.service';
import { ignoreSecondClicks } from '../../ui/double-clicks';
import { WhenPipe } from '../../ui/when.pipe';
import { type Step, VERB_NAMES } from '../appointments/next-steps';
import { PatientFacts } from '../patient-search/patient-facts';
import type { Queued } from './queue';

/** One part of the queue, with the same next step for everyone in it. */
@Component({
  selector: 'db-queue-list',
  imports: [PatientFacts, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ol class="records card" [attr.aria-label]="label()">
      @for (row of rows(); track row.visit.id) {
        @let visit = row.visit;
        <li>
          <span class="main">
            <button
              class="link"
              type="button"
              [id]="'queued-' + visit.id"
              (click)="opened.emit(visit)"
            >
              {{ visit.patientName }}
            </button>
          </span>
          <button
            class="button"
            type="button"
            [attr.aria-describedby]="'queued-' + visit.id"
            (click)="taken.emit(visit)"
          >
            {{ verbNames[step()] }}
          </button>
          <db-patient-facts class="line" [of]="visit" />
          <span class="line row">
            <span
              >{{ visit.start | when: 'time' }}
              @if (session.can('see-timeline') ? visit.resourceName : visit.reason; as detail) {
                · {{ detail }}
              }
            </span>
            @if (row.note) {
              <strong>{{ row.note }}</strong>
            }
            @if (row.absence) {
              <span class="tag tone-missed">{{ visit.resourceName }}: {{ row.absence }}</span>
            }
            @if (row.warning) {
              <span class="tag tone-waiting">{{ row.warning }}</span>
            }
          </span>
        </li>
      }
    </ol>
  `,
  styles: `
    .records {
      padding: 0;

      > li {
        gap: 1px 8px;
        padding: 6px 8px 8px 12px;
        font-size: 0.8125rem;
      }

      .main {
        flex-basis: 0;
      }
    }

    .link {
      font-size: 0.9375rem;
    }

    .button {
      --control: 28px;

      @media (pointer: coarse) {
        --control: 44px;
      }

      padding-inline: 10px;
      font-size: 0.875rem;
    }

    .line {
      flex-basis: 100%;
      min-width: 0;
      font-size: inherit;
    }

    .row {
      gap: 1px 8px;
    }

    .tag {
      padding-block: 0;
      white-space: normal;
    }
  `,
})
export class QueueList {
  protected readonly session = inject(SessionService);

  readonly label = input.required<string>();
  readonly rows = input.required<Queued[]>();
  readonly step = input.required<Step>();
  readonly opened = output<Appointment>();
  readonly taken = output<Appointment>();

  protected readonly verbNames = VERB_NAMES;

  constructor() {
    ignoreSecondClicks('button');
  }
}
