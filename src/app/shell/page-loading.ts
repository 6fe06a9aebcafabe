import { inject, signal } from '@angular/core';
import {
  NavigationCancel,
  NavigationEnd,
  NavigationError,
  RouteConfigLoadStart,
  Router,
} from '@angular/router';
import { ApiProblem } from '../data/http/api-problem';
import type { Loadable } from '../ui/load-state';

/** Follows the loading of each page's code. Call it once, in an injection context. */
export function watchPageLoading(): Loadable {
  const loading = signal(false);
  const error = signal<ApiProblem | undefined>(undefined);
  let failedUrl = '';

  inject(Router).events.subscribe((event) => {
    const hasFailed = event instanceof NavigationError;
    const isOver = hasFailed || event instanceof NavigationEnd || event instanceof NavigationCancel;
    if (!isOver && !(event instanceof RouteConfigLoadStart)) return;
    if (hasFailed) failedUrl = event.url;
    loading.set(!isOver);
    error.set(hasFailed ? ApiProblem.unreachable() : undefined);
  });

  return {
    loading,
    error,
    // A browser remembers an import that failed, and an upgrade renames the files, so it starts afresh.
    reload: () => {
      history.replaceState(null, '', `.${failedUrl}`);
      location.reload();
      return Promise.resolve();
    },
  };
}
