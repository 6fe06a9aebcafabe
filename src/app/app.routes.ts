import type { Routes } from '@angular/router';
import { can } from '../contract/permissions';
import { onlyFor, onlyInDemo } from './session/guards';

export const routes: Routes = [
  {
    path: '',
    pathMatch: 'full',
    title: $localize`Demo`,
    canActivate: [onlyInDemo],
    loadComponent: () => import('./demo/role-chooser').then((file) => file.RoleChooser),
  },
  {
    path: 'book',
    loadChildren: () => import('./patient/patient.routes').then((file) => file.routes),
  },
  {
    path: 'doctor',
    title: $localize`My calendar`,
    canActivate: [onlyFor((account) => account.role === 'doctor', '/sign-in/staff')],
    runGuardsAndResolvers: 'always',
    loadComponent: () => import('./doctor/doctor-page').then((file) => file.DoctorPage),
  },
  {
    path: 'manager',
    title: $localize`Timeline`,
    canActivate: [onlyFor((account) => can(account, 'see-timeline'), '/sign-in/staff')],
    runGuardsAndResolvers: 'always',
    loadComponent: () => import('./manager/manager-page').then((file) => file.ManagerPage),
  },
  {
    path: 'sign-in',
    title: $localize`Sign in`,
    loadComponent: () => import('./session/patient-sign-in').then((file) => file.PatientSignIn),
  },
  {
    path: 'sign-in/staff',
    title: $localize`Staff sign-in`,
    loadComponent: () => import('./session/staff-sign-in').then((file) => file.StaffSignIn),
  },
  {
    path: 'set-password',
    title: $localize`Choose your password`,
    loadComponent: () => import('./session/set-password').then((file) => file.SetPassword),
  },
  {
    path: 'demo/inbox',
    title: $localize`Demo inbox`,
    canActivate: [onlyInDemo],
    loadComponent: () => import('./demo/inbox-page').then((file) => file.InboxPage),
  },
  {
    path: '**',
    title: $localize`Page not found`,
    loadComponent: () => import('./shell/not-found').then((file) => file.NotFound),
  },
];
