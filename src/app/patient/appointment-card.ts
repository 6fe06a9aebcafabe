import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { Appointment } from '../../contract/schemas/appointments';
import { canBecome } from '../../contract/status';
import { MINUTE } from '../../contract/wall-clock';
import { DataService } from '../data/data.service';
import { ClinicService } from '../session/clinic.service';
import { ErrorSummary } from '../ui/error-summary';
import { StatusBadge } from '../ui/status-badge';
import { lookOf } from '../ui/status-looks';
import { Submission } from '../ui/submission';
import { WhenPipe } from '../ui/when.pipe';
import { UndoService } from '../undo/undo.service';

@Component({
  selector: 'db-appointment-card',
  imports: [ErrorSummary, StatusBadge, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let shown = appointment();
    <article class="card stack" [class]="'tone-' + tone()">
      <div class="row">
        <p [id]="'when-' + shown.id">
          <strong>{{ shown.start | when }}{{ otherYear() }}</strong>
        </p>
        <db-status-badge [status]="shown.status" />
      </div>
      <dl class="facts">
        <dt i18n>With</dt>
        <dd>{{ shown.resourceName }}</dd>
        @if (type(); as type) {
          <dt i18n>Visit</dt>
          <dd>{{ type.name }}</dd>
        }
        <dt i18n>Patient</dt>
        <dd>{{ shown.patientName }}</dd>
        @if (shown.reason) {
          <dt i18n>Reason</dt>
          <dd class="as-typed">{{ shown.reason }}</dd>
        }
        @if (shown.statusReason) {
          <dt i18n>Message</dt>
          <dd class="as-typed">{{ shown.statusReason }}</dd>
        }
      </dl>
      <db-error-summary [problem]="submission.problem()" />
      @if (canCancel() && type()?.instructions; as instructions) {
        <p class="callout as-typed">{{ instructions }}</p>
      }
      @if (canCancel() && isPastCutoff()) {
        <p class="muted">{{ tooLate() }}</p>
      } @else if (canCancel()) {
        <p>
          <button
            class="button danger"
            type="button"
            [attr.aria-describedby]="'when-' + shown.id"
            (click)="cancel()"
          >
            @if (shown.status === 'waiting') {
              <ng-container i18n>Cancel request</ng-container>
            } @else {
              <ng-container i18n>Cancel appointment</ng-container>
            }
          </button>
        </p>
      }
    </article>
  `,
  styles: `
    article {
      --control: 44px;

      gap: 10px;
      box-shadow: inset 4px 0 var(--edge);
    }

    .row {
      justify-content: space-between;
    }
  `,
})
export class AppointmentCard {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);
  private readonly undo = inject(UndoService);

  readonly appointment = input.required<Appointment>();

  protected readonly submission = new Submission();
  protected readonly tone = computed(() => lookOf(this.appointment().status).tone);
  protected readonly canCancel = computed(() => {
    const { status, start } = this.appointment();
    return canBecome(status, 'cancelled') && !this.clinic.hasPassed(start);
  });
  protected readonly type = computed(() => this.clinic.visitType(this.appointment().visitTypeId));
  protected readonly isPastCutoff = computed(() => {
    const { status, start } = this.appointment();
    return (
      status === 'confirmed' &&
      Date.parse(start) - this.clinic.instant() <
        this.clinic.settings().cancelCutoffMinutes * MINUTE
    );
  });
  protected readonly tooLate = computed(() => {
    const { phone } = this.clinic.settings();
    return phone
      ? $localize`It is too late to cancel online. Please call ${phone}:phone:.`
      : $localize`It is too late to cancel online. Please contact the clinic.`;
  });
  protected readonly otherYear = computed(() => {
    const year = this.appointment().start.slice(0, 4);
    return this.clinic.today().startsWith(year) ? '' : ` (${year})`;
  });

  protected cancel(): Promise<void> {
    return this.submission.run(async () =>
      this.undo.announce(
        await this.data.appointments.changeStatus(this.appointment(), 'cancel'),
        $localize`Appointment cancelled.`,
      ),
    );
  }
}
