import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { AppointmentStatus } from '../../../contract/status';
import { ClinicService } from '../../session/clinic.service';
import { StatusBadge } from '../../ui/status-badge';
import { WhenPipe } from '../../ui/when.pipe';
import { siteNameOf } from '../sites/site-name';

export interface ListedStep {
  start: string;
  resourceId: string;
  resourceName?: string;
  siteId?: string;
  visitTypeId?: string | null;
  status?: AppointmentStatus;
}

/** The steps of a plan, booked or proposed. */
@Component({
  selector: 'db-step-list',
  imports: [StatusBadge, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ol class="records card">
      @for (step of steps(); track $index) {
        <li>
          <span class="number" aria-hidden="true">{{ $index + 1 }}</span>
          <span class="main">
            <strong>{{ step.start | when: 'shortMoment' }}</strong>
            <span class="muted small">{{ detailsOf(step) }}</span>
          </span>
          @if (step.status; as status) {
            <db-status-badge [status]="status" />
          }
        </li>
      }
    </ol>
  `,
  styles: `
    li {
      padding-inline: 12px;
    }

    .main {
      flex-basis: 9rem;
    }

    .number {
      display: grid;
      place-items: center;
      width: 28px;
      height: 28px;
      border: 2px solid var(--swatch, var(--outline));
      border-radius: 50%;
      font-size: 0.875rem;
      font-weight: 700;
    }
  `,
})
export class StepList {
  private readonly clinic = inject(ClinicService);

  readonly steps = input.required<ListedStep[]>();

  protected detailsOf({ resourceId, resourceName, siteId, visitTypeId }: ListedStep): string {
    return [
      this.clinic.visitType(visitTypeId)?.name,
      resourceName ?? this.clinic.resource(resourceId)?.name,
      siteNameOf(siteId, this.clinic),
    ]
      .filter(Boolean)
      .join(' · ');
  }
}
