import { ChangeDetectionStrategy, Component, inject, input, output, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { DataService } from '../../data/data.service';
import { SessionService } from '../../session/session.service';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { Submission } from '../../ui/submission';

/** Takes the code that has been mailed to a patient, and signs them in. */
@Component({
  selector: 'db-code-form',
  imports: [FormsModule, ErrorSummary, Field],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form class="stack" (ngSubmit)="signIn()">
      <p i18n>
        We have sent a 6-digit code to <strong>{{ email() }}</strong>. It can take a minute to
        arrive.
      </p>
      @if (session.isDemo()) {
        <p class="callout" i18n>
          This is a demo, so find the code in the
          <a href="demo/inbox" target="_blank">demo inbox</a>.
        </p>
      }
      <db-error-summary [problem]="submission.problem()" />
      <db-field label="Code" i18n-label [error]="submission.errorFor('code')">
        <input name="code" inputmode="numeric" autocomplete="one-time-code" [(ngModel)]="code" />
      </db-field>
      <div class="row">
        <button class="button primary large" type="submit" i18n>Continue</button>
        <button class="button quiet" type="button" (click)="resend()" i18n>
          Send the code again
        </button>
      </div>
      <p class="muted" role="status">
        @if (resent()) {
          <ng-container i18n>Sent again. Look in your spam folder too.</ng-container>
        }
      </p>
    </form>
  `,
  styles: `
    input[name='code'] {
      max-width: 11rem;
      font-size: 1.4rem;
      letter-spacing: 0.2em;
    }
  `,
})
export class CodeForm {
  private readonly data = inject(DataService);
  protected readonly session = inject(SessionService);

  readonly email = input.required<string>();
  readonly signedIn = output();

  protected readonly code = signal('');
  protected readonly resent = signal(false);
  protected readonly submission = new Submission();

  protected signIn(): Promise<void> {
    return this.submission.run(async () => {
      await this.session.adopt(
        this.data.accounts.signInWithCode({ email: this.email(), code: this.code() }),
      );
      this.signedIn.emit();
    });
  }

  protected resend(): Promise<void> {
    return this.submission.run(async () => {
      await this.data.accounts.sendCode(this.email());
      this.resent.set(true);
    });
  }
}
