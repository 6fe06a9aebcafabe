import { ChangeDetectionStrategy, Component, effect, inject } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { MatMenu, MatMenuItem, MatMenuTrigger } from '@angular/material/menu';
import { Router, RouterLink } from '@angular/router';
import type { Session } from '../../contract/schemas/accounts';
import { DataService } from '../data/data.service';
import { SessionService } from '../session/session.service';
import { Icon } from '../ui/icon';
import { Toasts } from '../ui/toasts';

@Component({
  selector: 'db-account-menu',
  imports: [MatMenu, MatMenuItem, MatMenuTrigger, RouterLink, Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (session.account(); as account) {
      <button class="button quiet" type="button" [matMenuTriggerFor]="menu">
        <db-icon name="person" /><span class="name">{{ account.name || account.email }}</span>
      </button>
      <mat-menu #menu xPosition="before">
        @if (session.isStaff()) {
          <a mat-menu-item routerLink="/security" i18n>Sign-in security</a>
        }
        <button mat-menu-item type="button" (click)="signOut(accounts.signOut())">
          <ng-container i18n>Sign out</ng-container>
          <span class="email muted">{{ account.email }}</span>
        </button>
        <button mat-menu-item type="button" (click)="signOut(accounts.signOutEverywhere())" i18n>
          Sign out everywhere
        </button></mat-menu
      >
    }
  `,
  styles: `
    .name {
      max-width: 14rem;
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;

      @media (max-width: 799px) {
        position: absolute;
        width: 1px;
        clip-path: inset(50%);
      }
    }

    .email {
      display: block;
      font-weight: 400;
    }
  `,
})
export class AccountMenu {
  protected readonly accounts = inject(DataService).accounts;
  private readonly router = inject(Router);
  private readonly toasts = inject(Toasts);
  protected readonly session = inject(SessionService);

  constructor() {
    // An open dialog would show one account's patients to whoever comes next.
    const dialog = inject(MatDialog);
    effect((onCleanup) => {
      this.session.accountId();
      onCleanup(() => dialog.closeAll());
    });
  }

  protected signOut(answer: Promise<Session>): Promise<void> {
    const signedOut = this.session.adopt(answer);
    return this.toasts.warnIfRefused(signedOut.then(() => this.router.navigateByUrl('/')));
  }
}
