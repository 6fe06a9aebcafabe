import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  output,
  signal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { Appointment } from '../../../contract/schemas/appointments';
import type { Canceller } from '../../../contract/status';
import { ApiProblem } from '../../data/http/api-problem';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { FocusOnShow } from '../../ui/focus-on-show';
import { WhenPipe } from '../../ui/when.pipe';
import { AppointmentActions } from './appointment-actions';
import { VisitSubmission } from './visit-submission';

/** The question before staff cancel a visit. It is a step within a panel or a dialog. */
@Component({
  selector: 'db-cancel-form',
  imports: [FormsModule, ErrorSummary, Field, FocusOnShow, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './cancel-form.html',
  styleUrl: './inline-step.scss',
})
export class CancelForm {
  private readonly actions = inject(AppointmentActions);

  readonly appointment = input.required<Appointment>();
  readonly done = output<Appointment>();
  readonly back = output();

  protected readonly submission = new VisitSubmission(this.appointment);
  /** It has no default: the message says who asked, and a patient who did gets no call. */
  protected readonly cancelledBy = signal<Canceller | undefined>(undefined);
  protected readonly reason = signal('');
  protected readonly withLater = signal(false);
  protected readonly laterCount = computed(() => {
    const { chain } = this.submission.visit();
    return chain ? chain.steps - chain.step : 0;
  });
  protected readonly count = computed(() => 1 + (this.withLater() ? this.laterCount() : 0));

  protected cancel(): Promise<void> {
    return this.submission.run(async () => {
      const cancelledBy = this.cancelledBy();
      if (!cancelledBy)
        throw ApiProblem.inFields({ cancelledBy: $localize`Choose who asked for it.` });
      const change = { cancelledBy, reason: this.reason(), later: this.count() > 1 };
      this.done.emit(await this.actions.cancel(this.submission.visit(), change));
    });
  }
}
