import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  signal,
} from '@angular/core';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { ErrorSummary } from '../../ui/error-summary';
import { Submission } from '../../ui/submission';

const POLL_MILLIS = 500;

/** Says whether the clinic can send mail, and tries it out. */
@Component({
  selector: 'db-mail-notice',
  imports: [ErrorSummary],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'callout stack tight', '[class.tone-waiting]': '!sendsMail()' },
  template: `
    <div class="row">
      @if (sendsMail()) {
        <p i18n>Mail is set up, so patients can book online.</p>
      } @else {
        <p i18n>
          <strong>Patients cannot book online yet,</strong> because mail is not set up and they
          would get no code. Ask whoever runs the server to set SMTP_URL. Staff can book meanwhile.
        </p>
      }
      <button class="button" type="button" [disabled]="submission.busy()" (click)="test()" i18n>
        Send a test message
      </button>
    </div>
    <db-error-summary [problem]="submission.problem()" />
    <p role="status" [hidden]="!outcome()">
      <strong>{{ outcome() }}</strong>
    </p>
  `,
  styles: `
    .row p {
      flex: 1 1 18rem;
    }
  `,
})
export class MailNotice {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);
  private readonly life = inject(DestroyRef);

  protected readonly sendsMail = computed(() => this.clinic.settings().sendsMail);
  protected readonly outcome = signal('');
  protected readonly submission = new Submission();

  protected test(): Promise<void> {
    return this.submission.run(async () => {
      this.outcome.set($localize`Sending…`);
      let mail = await this.data.clinic.sendTestMail();
      while (mail.state === 'queued' && !mail.lastError && !this.life.destroyed) {
        await new Promise((resolve) => setTimeout(resolve, POLL_MILLIS));
        mail = await this.data.clinic.testMail(mail.id);
      }
      if (mail.state !== 'sent')
        this.outcome.set($localize`The message could not be sent. ${mail.lastError ?? ''}:error:`);
      else if (this.sendsMail())
        this.outcome.set($localize`The message went to ${mail.recipient}:email:.`);
      else
        this.outcome.set($localize`The message was only written to the mail folder on the server.`);
    });
  }
}
