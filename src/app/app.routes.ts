import type { Routes } from '@angular/router';
import { needing, onlyInDemo, staffOnly } from './session/guards';

// This file is read before the language has loaded, so its titles are functions.
export const routes: Routes = [
  {
    path: '',
    pathMatch: 'full',
    title: () => $localize`Demo`,
    canActivate: [onlyInDemo],
    loadComponent: () => import('./features/demo/role-chooser').then((file) => file.RoleChooser),
  },
  {
    path: 'book',
    loadChildren: () => import('./patient/patient.routes').then((file) => file.routes),
  },
  {
    path: 'doctor',
    title: () => $localize`My calendar`,
    ...staffOnly((account) => account.role === 'doctor'),
    loadComponent: () => import('./doctor/doctor-page').then((file) => file.DoctorPage),
  },
  {
    path: 'preferences',
    title: () => $localize`Preferences`,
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
    title: () => $localize`Waitlist`,
    ...needing('see-timeline'),
    loadComponent: () =>
      import('./features/waitlist/waitlist-page').then((file) => file.WaitlistPage),
  },
  {
    path: 'manager',
    title: () => $localize`Timeline`,
    ...needing('see-timeline'),
    loadComponent: () => import('./manager/manager-page').then((file) => file.ManagerPage),
  },
  {
    path: 'desk',
    title: () => $localize`Front desk`,
    ...needing('see-timeline'),
    loadComponent: () => import('./manager/desk/desk-page').then((file) => file.DeskPage),
  },
  {
    path: 'patients',
    title: () => $localize`Patients`,
    ...needing('see-directory'),
    loadChildren: () => import('./features/directory/directory.routes').then((file) => file.routes),
  },
  {
    path: 'sheets',
    loadChildren: () => import('./features/sheets/sheets.routes').then((file) => file.routes),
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
    title: () => $localize`Sign-in security`,
    ...needing('use-totp'),
    loadComponent: () =>
      import('./features/sign-in/security-page').then((file) => file.SecurityPage),
  },
  {
    path: 'reference',
    title: () => $localize`API reference`,
    loadComponent: () =>
      import('./features/api-reference/reference-page').then((file) => file.ReferencePage),
  },
  {
    path: 'setup',
    title: () => $localize`Set up your clinic`,
    loadComponent: () => import('./manager/setup/setup-wizard').then((file) => file.SetupWizard),
  },
  {
    path: 'sign-in',
    title: () => $localize`Sign in`,
    loadComponent: () =>
      import('./features/sign-in/patient-sign-in').then((file) => file.PatientSignIn),
  },
  {
    path: 'sign-in/staff',
    title: () => $localize`Staff sign-in`,
    loadComponent: () =>
      import('./features/sign-in/staff-sign-in').then((file) => file.StaffSignIn),
  },
  {
    path: 'set-password',
    title: () => $localize`Choose your password`,
    loadComponent: () => import('./features/sign-in/set-password').then((file) => file.SetPassword),
  },
  {
    path: 'demo/inbox',
    title: () => $localize`Demo inbox`,
    canActivate: [onlyInDemo],
    loadComponent: () => import('./features/demo/inbox-page').then((file) => file.InboxPage),
  },
  {
    path: '**',
    title: () => $localize`Page not found`,
    loadComponent: () => import('./shell/not-found').then((file) => file.NotFound),
  },
];
