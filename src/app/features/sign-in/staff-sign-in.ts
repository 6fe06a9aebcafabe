import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  inject,
  input,
  signal,
  viewChild,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { Router, RouterLink } from '@angular/router';
import { DataService } from '../../data/data.service';
import { problemOf } from '../../data/http/api-problem';
import { SessionService } from '../../session/session.service';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { Submission } from '../../ui/submission';
import { TakeFocus } from '../../ui/take-focus';

@Component({
  selector: 'db-staff-sign-in',
  imports: [FormsModule, RouterLink, ErrorSummary, Field, TakeFocus],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'narrow-page stack' },
  template: `
    <h1 dbTakeFocus i18n>Staff sign-in</h1>
    <form class="stack" (ngSubmit)="signIn()">
      <db-error-summary [problem]="submission.problem()" />
      <db-field label="Email address" i18n-label [error]="submission.errorFor('email')">
        <input name="email" type="email" autocomplete="username" [(ngModel)]="email" />
      </db-field>
      <db-field label="Password" i18n-label [error]="submission.errorFor('password')">
        <input
          name="password"
          type="password"
          autocomplete="current-password"
          [(ngModel)]="password"
        />
      </db-field>
      @if (needsCode()) {
        <db-field
          label="Code"
          i18n-label
          hint="From your authenticator app, or a recovery code."
          i18n-hint
          [error]="submission.errorFor('code')"
        >
          <input #codeInput name="code" autocomplete="one-time-code" [(ngModel)]="code"
        /></db-field>
      }
      <p><button class="button primary large" type="submit" i18n>Sign in</button></p>
    </form>
    <p class="muted" i18n>If you have forgotten your password, ask your manager for a new link.</p>
    <p i18n>Are you a patient? <a routerLink="/sign-in">Sign in with your email</a>.</p>
  `,
})
export class StaffSignIn {
  private readonly data = inject(DataService);
  private readonly session = inject(SessionService);
  private readonly router = inject(Router);

  readonly next = input<string>();

  protected readonly email = signal('');
  protected readonly password = signal('');
  protected readonly submission = new Submission();

  protected readonly code = signal('');
  protected readonly needsCode = signal(false);
  private readonly codeInput = viewChild<ElementRef<HTMLElement>>('codeInput');

  constructor() {
    afterRenderEffect(() => this.codeInput()?.nativeElement.focus());
  }

  protected signIn(): Promise<void> {
    return this.submission.run(async () => {
      const credentials = {
        email: this.email(),
        password: this.password(),
        code: this.code() || undefined,
      };
      try {
        await this.session.adopt(this.data.accounts.signInWithPassword(credentials));
      } catch (error) {
        if (problemOf(error).code !== 'code-required' || this.needsCode()) throw error;
        return this.needsCode.set(true);
      }
      await this.router.navigateByUrl(this.next() ?? this.session.home());
    });
  }
}
