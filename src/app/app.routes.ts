import type { Routes } from '@angular/router';
import { onlyInDemo } from './session/guards';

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
    path: 'sheets',
    loadChildren: () => import('./features/sheets/sheets.routes').then((file) => file.routes),
  },
  {
    path: 'sign-in',
    title: () => $localize`Sign in`,
    loadComponent: () =>
      import('./features/sign-in/patient-sign-in').then((file) => file.PatientSignIn),
  },
  {
    path: 'demo/inbox',
    title: () => $localize`Demo inbox`,
    canActivate: [onlyInDemo],
    loadComponent: () => import('./features/demo/inbox-page').then((file) => file.InboxPage),
  },
  { path: '', loadChildren: () => import('./staff.routes').then((file) => file.routes) },
  {
    path: '**',
    title: () => $localize`Page not found`,
    loadComponent: () => import('./shell/not-found').then((file) => file.NotFound),
  },
];
