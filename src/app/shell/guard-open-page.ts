/**
 * Route guards run when a page is opened, but the account can change while it stays open: a session
 * ends, or another tab signs in. A page must then neither go on showing the old account's data nor
 * load the new one's. "My appointments", loaded as staff, would be every appointment of the clinic.
 * Pages need no code for this, since the app removes the page until its guards have run again.
 */
import { computed, effect, inject, type Signal, signal, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { GuardsCheckEnd, NavigationEnd, Router } from '@angular/router';
import { sameJson } from '../data/live/live-query';
import { SessionService } from '../session/session.service';

interface Viewer {
  accountId: string | undefined;
  needsTotp: boolean;
}

/** Returns whether the routed page may be shown. Call it once, in an injection context. */
export function guardOpenPage(): Signal<boolean> {
  const router = inject(Router);
  const session = inject(SessionService);

  const viewer = computed<Viewer>(
    () => ({ accountId: session.accountId(), needsTotp: session.account()?.needsTotp === true }),
    { equal: sameJson },
  );
  const openedFor = signal<Viewer | undefined>(undefined);
  let lastChecked: Viewer | undefined;
  let lastRetried: Viewer | undefined;

  // The account can also change after the guards have run, while the page's code is loading.
  router.events.pipe(takeUntilDestroyed()).subscribe((event) => {
    if (event instanceof GuardsCheckEnd) lastChecked = viewer();
    if (event instanceof NavigationEnd) openedFor.set(lastChecked);
  });

  effect(() => {
    if (router.currentNavigation() || !openedFor() || viewer() === openedFor()) return;
    // A navigation can fail, for instance offline, and must not then be tried without end.
    if (viewer() === lastRetried) return;
    lastRetried = viewer();
    untracked(() => void router.navigateByUrl(router.url, { onSameUrlNavigation: 'reload' }));
  });

  // A visitor's page holds nothing private, and stays so that signing in loses nothing typed.
  return computed(() => {
    const owner = openedFor()?.accountId;
    return owner === undefined || owner === session.accountId();
  });
}
