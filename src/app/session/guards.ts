import { inject } from '@angular/core';
import { type CanActivateFn, type Route, Router, type UrlTree } from '@angular/router';
import { can, type Permission } from '../../contract/permissions';
import type { Account } from '../../contract/schemas/accounts';
import { SessionService } from './session.service';

type Decision = (session: SessionService, router: Router, url: string) => true | UrlTree;

/**
 * Guards only keep people from pages that would not work for them. The server checks every request
 * itself.
 */
function guard(decide: Decision): CanActivateFn {
  return async (_route, { url }) => {
    const session = inject(SessionService);
    const router = inject(Router);
    await session.known;
    return decide(session, router, url);
  };
}

export function onlyFor(
  isAllowed: (account: Account) => boolean,
  signInPath: string,
): CanActivateFn {
  return guard((session, router, next) => {
    const account = session.account();
    if (!account) return router.createUrlTree([signInPath], { queryParams: { next } });
    if (account.needsTotp && next !== '/security') return router.parseUrl('/security');
    return isAllowed(account) || router.parseUrl(session.home());
  });
}

export function staffOnly(isAllowed: (account: Account) => boolean): Route {
  return { canActivate: [onlyFor(isAllowed, '/sign-in/staff')], runGuardsAndResolvers: 'always' };
}

export function needing(permission: Permission): Route {
  return staffOnly((account) => can(account, permission));
}

/** The demo has a front page. A real clinic leads each person straight to their work. */
export const onlyInDemo = guard(
  (session, router) => session.isDemo() || router.parseUrl(session.home()),
);
