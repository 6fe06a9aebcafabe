import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  Injectable,
  linkedSignal,
  type Signal,
  untracked,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { Router } from '@angular/router';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { injectSetParams } from '../../ui/view-params';

const ALL = 'all';

/**
 * The site that staff are looking at. The URL's `site` decides, so that links and Back work. Without
 * it, the account's last choice in this browser does.
 */
@Injectable({ providedIn: 'root' })
export class SiteChoice {
  private readonly clinic = inject(ClinicService);
  private readonly session = inject(SessionService);
  private readonly setParams = injectSetParams();
  private readonly params = toSignal(inject(Router).routerState.root.queryParamMap);
  private readonly storageKey = computed(() => `daybook.site.${this.session.accountId() ?? ''}`);
  private readonly remembered = linkedSignal(() => recall(this.storageKey()));
  private readonly inUrl = computed(() => this.params()?.get('site') ?? null);

  /** Null for every site, which is also what one site, or one that is gone, comes to. */
  readonly siteId: Signal<string | null> = computed(() => {
    const id = this.inUrl() ?? this.remembered();
    return this.clinic.hasSites() && this.clinic.sites().some((site) => site.id === id) ? id : null;
  });
  readonly isInUrl = computed(() => this.inUrl() !== null);

  async choose(siteId: string | null): Promise<void> {
    // Otherwise Back would lead to an address that now means the new choice.
    if (!this.isInUrl()) await this.writeToUrl();
    this.remembered.set(siteId);
    remember(this.storageKey(), siteId ?? ALL);
    await this.setParams({ site: siteId ?? ALL });
  }

  writeToUrl(): Promise<boolean> {
    return this.setParams({ site: this.siteId() ?? ALL }, { replaceUrl: true });
  }

  /** The query parameters that bring something at this site into view, without changing what is remembered. */
  paramsToShow(siteId: string | undefined): { site?: string } {
    return this.siteId() && siteId && siteId !== this.siteId() ? { site: ALL } : {};
  }
}

function recall(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

function remember(key: string, value: string): void {
  try {
    localStorage.setItem(key, value);
  } catch {
    // Where storage is blocked, the choice lasts until the page is closed.
  }
}

/** Shows nothing in a clinic with one site. */
@Component({
  selector: 'db-site-filter',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[hidden]': '!clinic.hasSites()' },
  template: `
    @if (clinic.hasSites()) {
      <select #list aria-label="Site" i18n-aria-label (change)="choice.choose(list.value || null)">
        <option value="" [selected]="!choice.siteId()" i18n>All sites</option>
        @for (site of clinic.sites(); track site.id) {
          <option [value]="site.id" [selected]="site.id === choice.siteId()">
            {{ site.name }}
          </option>
        }
      </select>
    }
  `,
  styles: `
    :host {
      max-width: 100%;
    }

    select {
      width: auto;
      max-width: 100%;
      field-sizing: content;
    }
  `,
})
export class SiteFilter {
  protected readonly clinic = inject(ClinicService);
  protected readonly choice = inject(SiteChoice);

  constructor() {
    const router = inject(Router);
    // A link that is copied from a filtered page should show the same to whoever opens it.
    effect(() => {
      if (this.choice.siteId() && !this.choice.isInUrl() && !router.currentNavigation())
        untracked(() => void this.choice.writeToUrl());
    });
  }
}
