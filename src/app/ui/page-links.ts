import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  input,
  signal,
  viewChild,
} from '@angular/core';
import { type IsActiveMatchOptions, RouterLink, RouterLinkActive } from '@angular/router';
import { Icon } from './icon';

export interface PageLink {
  path: string;
  name: string;
  /** True if the pages under its path have links of their own. */
  isExact?: boolean;
}

/** A row of links that marks the open page, and scrolls where it does not fit. */
@Component({
  selector: 'db-page-links',
  imports: [RouterLink, RouterLinkActive, Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'screen-only' },
  template: `
    <nav #row [attr.aria-label]="label()" (scroll)="measure()">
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
    <!-- These are for the eye and the finger. The keyboard scrolls the row by moving through it. -->
    @if (hidesStart()) {
      <db-icon class="start" name="back" (click)="scroll(-1)" />
    }
    @if (hidesEnd()) {
      <db-icon class="end" name="forward" (click)="scroll(1)" />
    }
  `,
  styles: `
    :host {
      position: relative;
      display: block;
      min-width: 0;
    }

    db-icon {
      position: absolute;
      top: 0;
      align-items: center;
      width: 40px;
      height: var(--control);
      color: var(--muted);
      cursor: pointer;
    }

    .start {
      left: 0;
      background: linear-gradient(to right, var(--behind-links, var(--page)) 55%, transparent);
    }

    .end {
      right: 0;
      justify-content: end;
      background: linear-gradient(to left, var(--behind-links, var(--page)) 55%, transparent);
    }

    nav {
      position: relative;
      display: flex;
      gap: 2px;
      overflow-x: auto;
      scroll-padding-inline: 40px;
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

  private readonly row = viewChild.required<ElementRef<HTMLElement>>('row');
  protected readonly hidesStart = signal(false);
  protected readonly hidesEnd = signal(false);

  constructor() {
    afterRenderEffect((onCleanup) => {
      this.links();
      const observer = new ResizeObserver(() => this.measure());
      observer.observe(this.row().nativeElement);
      onCleanup(() => observer.disconnect());
    });
  }

  protected measure(): void {
    const { scrollLeft, scrollWidth, clientWidth } = this.row().nativeElement;
    this.hidesStart.set(scrollLeft > 1);
    this.hidesEnd.set(scrollLeft + clientWidth < scrollWidth - 1);
  }

  protected scroll(direction: number): void {
    const row = this.row().nativeElement;
    row.scrollBy((direction * row.clientWidth * 2) / 3, 0);
  }

  protected reveal(anchor: HTMLElement): void {
    const row = anchor.parentElement;
    row?.scrollTo(anchor.offsetLeft - (row.clientWidth - anchor.offsetWidth) / 2, 0);
  }
}
