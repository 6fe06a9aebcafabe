import type { Routes } from '@angular/router';
import { DirectoryPage } from './directory-page';
import { PatientPage } from './patient-page';

export const routes: Routes = [
  { path: '', component: DirectoryPage },
  { path: ':id', component: PatientPage },
];
