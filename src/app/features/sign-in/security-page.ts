import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { RouterLink } from '@angular/router';
import type { TotpSetup } from '../../../contract/schemas/accounts';
import { DataService } from '../../data/data.service';
import { SessionService } from '../../session/session.service';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { FocusOnShow } from '../../ui/focus-on-show';
import { saveFile } from '../../ui/save-file';
import { Submission } from '../../ui/submission';
import { TakeFocus } from '../../ui/take-focus';

@Component({
  selector: 'db-security-page',
  imports: [FormsModule, RouterLink, ErrorSummary, Field, FocusOnShow, TakeFocus],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'narrow-page stack' },
  templateUrl: './security-page.html',
  styles: `
    // A camera needs dark on light, whatever the theme.
    svg {
      width: 15rem;
      background: #fff;
      fill: #000;
      shape-rendering: crispEdges;
    }

    pre {
      margin: 0;
      font-size: 0.8125rem;
    }
  `,
})
export class SecurityPage {
  private readonly accounts = inject(DataService).accounts;
  protected readonly session = inject(SessionService);

  protected readonly submission = new Submission();
  protected readonly password = signal('');
  protected readonly code = signal('');
  protected readonly setup = signal<TotpSetup | undefined>(undefined);
  protected readonly recoveryCodes = signal('');
  protected readonly passwordHint = computed(() =>
    this.session.isDemo()
      ? $localize`The demo’s accounts have none, so leave it empty.`
      : undefined,
  );

  protected pathOf(rows: string[]): string {
    return rows
      .flatMap((row, y) => Array.from(row, (cell, x) => (cell === '1' ? `M${x} ${y}h1v1h-1z` : '')))
      .join('');
  }

  protected toggle(): Promise<void> {
    return this.submission.run(async () => {
      if (this.session.account()?.hasTotp)
        await this.accounts.removeTotp(this.password(), this.code());
      else this.setup.set(await this.accounts.beginTotp(this.password()));
      this.password.set('');
      this.code.set('');
      await this.session.adopt(this.accounts.session());
    });
  }

  protected confirm(): Promise<void> {
    return this.submission.run(async () => {
      this.recoveryCodes.set(
        (await this.accounts.confirmTotp(this.code())).recoveryCodes.join('\n'),
      );
      await this.session.adopt(this.accounts.session());
    });
  }

  protected download(codes: string): void {
    saveFile('daybook-recovery-codes.txt', new Blob([codes], { type: 'text/plain' }));
  }
}
