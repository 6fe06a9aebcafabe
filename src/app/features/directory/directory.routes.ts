import type { Routes } from '@angular/router';
import { CardPage } from './card-page';
import { DirectoryPage } from './directory-page';
import { PatientPage } from './patient-page';

export const routes: Routes = [
  { path: '', component: DirectoryPage },
  { path: ':id', component: PatientPage },
  { path: ':id/card', title: $localize`Appointment card`, component: CardPage },
];
