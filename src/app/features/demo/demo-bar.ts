import { ChangeDetectionStrategy, Component, inject, Injector } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import type { Role } from '../../../contract/permissions';
import { DataService } from '../../data/data.service';
import { SessionService } from '../../session/session.service';
import { Icon } from '../../ui/icon';
import { ROLE_NAMES } from './role-names';

@Component({
  selector: 'db-demo-bar',
  imports: [RouterLink, Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <nav aria-label="Demo" i18n-aria-label>
      <a class="home" routerLink="/" i18n>Demo</a>
      @for (role of roles; track role) {
        <button
          type="button"
          [attr.aria-pressed]="session.account()?.role === role"
          (click)="switchTo(role)"
        >
          {{ names[role] }}
        </button>
      }
      <button type="button" [attr.aria-pressed]="!session.account()" (click)="switchTo(null)" i18n>
        Visitor
      </button>
      <a class="push" routerLink="/demo/inbox"
        ><db-icon name="mail" /><span class="word" i18n>Inbox</span></a
      >
    </nav>
  `,
  styles: `
    nav {
      display: flex;
      overflow-x: auto;
      padding: 3px 8px;
      background: #1d2733;
      color: #e6ebf1;
      font-size: 0.8125rem;
    }

    a,
    button {
      display: flex;
      align-items: center;
      gap: 5px;
      min-height: calc(var(--control) - 12px);
      padding: 0 min(10px, 1.1vw);
      border: 0;
      border-radius: 6px;
      background: none;
      color: inherit;
      font: inherit;
      text-decoration: none;
      outline-color: currentcolor;
      cursor: pointer;

      &:hover,
      &[aria-pressed='true'] {
        background: #41536a;
      }
    }

    @media (max-width: 499px) {
      .word {
        position: absolute;
        clip-path: inset(50%);
        width: 1px;
        overflow: hidden;
      }
    }

    .home {
      font-weight: 700;
    }
  `,
})
export class DemoBar {
  protected readonly session = inject(SessionService);
  private readonly injector = inject(Injector);

  protected readonly names = ROLE_NAMES;
  protected readonly roles = Object.keys(ROLE_NAMES) as Role[];

  /** The toasts load on demand, since the bar is on the phone booking page too. */
  protected async switchTo(role: Role | null): Promise<void> {
    const { accounts } = this.injector.get(DataService);
    const opened = this.session
      .adopt(role ? accounts.signInToDemo(role) : accounts.signOut())
      .then(() => this.injector.get(Router).navigateByUrl(this.session.home()));
    await opened.catch(async () => {
      const { Toasts } = await import('../../ui/toasts');
      await this.injector.get(Toasts).warnIfRefused(opened);
    });
  }
}
