import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { ActivatedRoute, Router } from '@angular/router';
import { DataService } from '../../data/data.service';
import { problemOf } from '../../data/http/api-problem';
import { SessionService } from '../../session/session.service';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { Submission } from '../../ui/submission';
import { TakeFocus } from '../../ui/take-focus';

/** Where the link in an invitation leads. Opening it changes nothing. */
@Component({
  selector: 'db-set-password',
  imports: [FormsModule, ErrorSummary, Field, TakeFocus],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'narrow-page stack' },
  template: `
    <h1 dbTakeFocus i18n>Choose your password</h1>
    <form class="stack" (ngSubmit)="save()">
      <db-error-summary [problem]="submission.problem()" />
      <db-field
        label="New password"
        i18n-label
        hint="At least 12 characters. A few unrelated words work well."
        i18n-hint
        [error]="submission.errorFor('password')"
      >
        <input
          name="password"
          autocomplete="new-password"
          [type]="isShown() ? 'text' : 'password'"
          [(ngModel)]="password"
        />
      </db-field>
      <label class="check">
        <input type="checkbox" name="shown" [(ngModel)]="isShown" />
        <span i18n>Show the password</span>
      </label>
      <p><button class="button primary large" type="submit" i18n>Save and sign in</button></p>
    </form>
  `,
})
export class SetPassword {
  private readonly data = inject(DataService);
  private readonly session = inject(SessionService);
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);

  protected readonly password = signal('');
  protected readonly isShown = signal(false);
  protected readonly submission = new Submission();

  protected save(): Promise<void> {
    return this.submission.run(async () => {
      const password = this.password();
      const token = this.route.snapshot.fragment ?? '';
      const { email } = await this.data.accounts.setPassword({ token, password });
      try {
        await this.session.adopt(this.data.accounts.signInWithPassword({ email, password }));
      } catch (error) {
        if (problemOf(error).code !== 'code-required') throw error;
        return this.router.navigateByUrl('/sign-in/staff', { replaceUrl: true });
      }
      return this.router.navigateByUrl(this.session.home(), { replaceUrl: true });
    });
  }
}
