import { inject } from '@angular/core';
import { type CanActivateFn, type Route, Router, type Routes } from '@angular/router';
import { onlyFor } from '../session/guards';
import { BookingDraft } from './booking-draft';
import { FindTimePage } from './find-time-page';
import { startFromUrl } from './start-from-url';

const needsPatient = onlyFor((account) => account.role === 'patient', '/sign-in');
const onlyPatients: Route = { canActivate: [needsPatient], runGuardsAndResolvers: 'always' };
const needsTime: CanActivateFn = () =>
  inject(BookingDraft).slot() !== undefined || inject(Router).parseUrl('/book');

// The first page is in this file's bundle, and each later step has its own.
export const routes: Routes = [
  { path: '', title: $localize`Book an appointment`, component: FindTimePage },
  { path: 'start', canActivate: [startFromUrl], children: [] },
  {
    path: 'details',
    title: $localize`Your details`,
    canActivate: [needsTime],
    loadComponent: () => import('./details-step').then((file) => file.DetailsStep),
  },
  {
    path: 'code',
    title: $localize`Check your email`,
    canActivate: [needsTime],
    loadComponent: () => import('./code-step').then((file) => file.CodeStep),
  },
  {
    path: 'review',
    title: $localize`Check your request`,
    canActivate: [needsTime, needsPatient],
    runGuardsAndResolvers: 'always',
    loadComponent: () => import('./review-step').then((file) => file.ReviewStep),
  },
  {
    path: 'appointments',
    title: $localize`My appointments`,
    ...onlyPatients,
    loadComponent: () => import('./my-appointments').then((file) => file.MyAppointments),
  },
  {
    path: 'link',
    title: $localize`Your appointment`,
    loadComponent: () => import('./link-page').then((file) => file.LinkPage),
  },
  {
    path: 'waitlist',
    title: $localize`Join the waitlist`,
    ...onlyPatients,
    loadComponent: () => import('./join-waitlist-page').then((file) => file.JoinWaitlistPage),
  },
  {
    path: 'profile',
    title: $localize`Profile`,
    ...onlyPatients,
    loadComponent: () => import('./profile-page').then((file) => file.ProfilePage),
  },
  {
    path: 'appointments/:id',
    title: $localize`Your appointment`,
    ...onlyPatients,
    loadComponent: () => import('./appointment-page').then((file) => file.AppointmentPage),
  },
];
