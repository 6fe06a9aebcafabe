import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { type IsActiveMatchOptions, RouterLink, RouterLinkActive } from '@angular/router';

export interface PageLink {
  path: string;
  name: string;
  /** True if the pages under its path have links of their own. */
  isExact?: boolean;
}

/** A row of links that marks the open page, and scrolls where it does not fit. */
@Component({
  selector: 'db-page-links',
  imports: [RouterLink, RouterLinkActive],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'screen-only' },
  template: `
    <nav [attr.aria-label]="label()">
      @for (link of links(); track link.path) {
        <a
          #anchor
          class="button quiet"
          routerLinkActive
          ariaCurrentWhenActive="page"
          [routerLink]="link.path"
          [routerLinkActiveOptions]="link.isExact ? exact : within"
          (isActiveChange)="$event && reveal(anchor)"
          >{{ link.name }}</a
        >
      }
    </nav>
  `,
  styles: `
    :host {
      display: block;
      min-width: 0;
    }

    nav {
      position: relative;
      display: flex;
      gap: 2px;
      overflow-x: auto;
      scrollbar-width: none;
    }

    a {
      flex: none;
      white-space: nowrap;
      outline-offset: -2px;

      @media (max-width: 799px) {
        flex: 1 0 auto;
      }
    }
  `,
})
export class PageLinks {
  readonly label = input.required<string>();
  readonly links = input.required<PageLink[]>();

  protected readonly within: IsActiveMatchOptions = {
    paths: 'subset',
    queryParams: 'ignored',
    matrixParams: 'ignored',
    fragment: 'ignored',
  };
  protected readonly exact: IsActiveMatchOptions = { ...this.within, paths: 'exact' };

  protected reveal(anchor: HTMLElement): void {
    const row = anchor.parentElement;
    row?.scrollTo(anchor.offsetLeft - (row.clientWidth - anchor.offsetWidth) / 2, 0);
  }
}
