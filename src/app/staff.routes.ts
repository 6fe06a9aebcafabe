import type { CanDeactivateFn, Routes } from '@angular/router';
import type { DeskPage } from './manager/desk/desk-page';
import { needing, staffOnly } from './session/guards';

/** The page is gone already if its account has signed out. */
const mayLeaveDesk: CanDeactivateFn<DeskPage | null> = (page, _route, _from, { url }) =>
  page?.mayLeave(url) ?? true;

// These load on demand, so that a new page for staff adds nothing to the phone booking page.
export const routes: Routes = [
  {
    path: 'doctor',
    title: $localize`My calendar`,
    ...staffOnly((account) => account.role === 'doctor'),
    loadComponent: () => import('./doctor/doctor-page').then((file) => file.DoctorPage),
  },
  {
    path: 'preferences',
    title: $localize`Preferences`,
    ...staffOnly((account) => account.role === 'doctor'),
    loadComponent: () => import('./doctor/preferences-page').then((file) => file.PreferencesPage),
  },
  {
    path: 'care',
    ...needing('manage-appointments'),
    loadChildren: () => import('./features/care-pages/care.routes').then((file) => file.routes),
  },
  {
    path: 'waitlist',
    title: $localize`Waitlist`,
    ...needing('see-timeline'),
    loadComponent: () =>
      import('./features/waitlist/waitlist-page').then((file) => file.WaitlistPage),
  },
  {
    path: 'manager',
    title: $localize`Timeline`,
    ...needing('see-timeline'),
    loadComponent: () => import('./manager/manager-page').then((file) => file.ManagerPage),
  },
  {
    path: 'desk',
    title: $localize`Front desk`,
    ...needing('see-timeline'),
    canDeactivate: [mayLeaveDesk],
    loadComponent: () => import('./manager/desk/desk-page').then((file) => file.DeskPage),
  },
  {
    path: 'patients',
    title: $localize`Patients`,
    ...needing('see-directory'),
    loadChildren: () => import('./features/directory/directory.routes').then((file) => file.routes),
  },
  {
    path: 'reports',
    ...needing('see-reports'),
    loadChildren: () => import('./manager/reports/reports.routes').then((file) => file.routes),
  },
  {
    path: 'settings',
    ...needing('manage-clinic'),
    loadChildren: () => import('./manager/settings/settings.routes').then((file) => file.routes),
  },
  {
    path: 'security',
    title: $localize`Sign-in security`,
    ...needing('use-totp'),
    loadComponent: () =>
      import('./features/sign-in/security-page').then((file) => file.SecurityPage),
  },
  {
    path: 'reference',
    title: $localize`API reference`,
    loadComponent: () =>
      import('./features/api-reference/reference-page').then((file) => file.ReferencePage),
  },
  {
    path: 'setup',
    title: $localize`Set up your clinic`,
    loadComponent: () => import('./manager/setup/setup-wizard').then((file) => file.SetupWizard),
  },
  {
    path: 'sign-in/staff',
    title: $localize`Staff sign-in`,
    loadComponent: () =>
      import('./features/sign-in/staff-sign-in').then((file) => file.StaffSignIn),
  },
  {
    path: 'set-password',
    title: $localize`Choose your password`,
    loadComponent: () => import('./features/sign-in/set-password').then((file) => file.SetPassword),
  },
];
