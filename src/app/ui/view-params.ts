/** The URL holds each page's view, date and filters, so that reload, Back and bookmarks work. */
import { inject } from '@angular/core';
import { type NavigationExtras, type Params, Router } from '@angular/router';
import { isLocalDate, type LocalDate } from '../../contract/wall-clock';

export type SetParams = (params: Params, extras?: NavigationExtras) => Promise<boolean>;

export function injectSetParams(): SetParams {
  const router = inject(Router);
  return (queryParams, extras) =>
    router.navigate([], { queryParams, queryParamsHandling: 'merge', ...extras });
}

/** An address may have been typed, so a date that the server would refuse counts as none. */
export function dateParam(value: string | undefined): LocalDate | undefined {
  return value && isLocalDate(value) && value >= '2000' && value < '2100' ? value : undefined;
}
