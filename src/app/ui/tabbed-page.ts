import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ActivatedRoute, RouterOutlet } from '@angular/router';
import { SessionService } from '../session/session.service';
import { PageLinks } from './page-links';

/** The frame of a route whose children are its tabs, each named by its title. Visitors get no tabs. */
@Component({
  selector: 'db-tabbed-page',
  imports: [RouterOutlet, PageLinks],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page stack' },
  template: `
    @if (isStaff()) {
      <db-page-links label="Sections" i18n-label [links]="links" />
    }
    <div><router-outlet /></div>
  `,
  styles: `
    :host {
      padding-top: 12px;
    }

    db-page-links {
      padding-bottom: 8px;
      border-bottom: 1px solid var(--line);
    }

    @media print {
      :host {
        padding-top: 0;
      }
    }
  `,
})
export class TabbedPage {
  protected readonly isStaff = inject(SessionService).isStaff;
  protected readonly links = (inject(ActivatedRoute).routeConfig?.children ?? []).flatMap(
    ({ path, title }) => (path && typeof title === 'string' ? { path, name: title } : []),
  );
}
