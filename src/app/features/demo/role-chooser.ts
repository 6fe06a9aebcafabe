import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Icon } from '../../ui/icon';
import { DemoRoles } from './demo-roles';

@Component({
  selector: 'db-role-chooser',
  imports: [RouterLink, Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <h1 i18n>Try Daybook</h1>
    <p class="muted lead" i18n>
      This is the real portal, running a made-up clinic. Change whatever you like: it can all be
      undone.
    </p>
    <div class="roles">
      @for (choice of roles.all; track choice.role) {
        <section class="card">
          <db-icon [name]="choice.icon" />
          <h2>{{ choice.name }}</h2>
          <p class="muted">{{ choice.summary }}</p>
          <button class="button primary" type="button" (click)="roles.switchTo(choice.role)" i18n>
            Sign in as {{ choice.name.toLowerCase() }}
          </button>
        </section>
      }
    </div>
    <div class="row">
      <button class="button" type="button" (click)="roles.switchTo(null)" i18n>
        Book as a new patient
      </button>
      <a class="button" routerLink="/demo/inbox" i18n>See the mail it has sent</a>
    </div>
    <p class="muted small" i18n>To watch two roles at once, open the second in a private window.</p>
  `,
  styles: `
    :host {
      max-width: 70rem;
      margin-inline: auto;
      padding: min(9vh, 8vw) 16px 48px;
    }

    h1 {
      font-size: 2.25rem;
    }

    .lead {
      font-size: 1.125rem;
    }

    .roles {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(15rem, 1fr));
      gap: 16px;
      margin-block: 12px;
    }

    section {
      display: grid;
      grid-template: auto 1fr auto / auto 1fr;
      align-items: center;
      gap: 12px;
      padding: 20px;

      > :is(p, button) {
        grid-column: 1 / -1;
        align-self: start;
      }
    }

    db-icon {
      padding: 10px;
      border-radius: 10px;
      background: var(--accent-tint);
      color: var(--accent);
      font-size: 1.15rem;
    }
  `,
})
export class RoleChooser {
  protected readonly roles = inject(DemoRoles);
}
