import type { Routes } from '@angular/router';
import { TabbedPage } from '../../ui/tabbed-page';

export const routes: Routes = [
  {
    path: '',
    component: TabbedPage,
    children: [
      { path: '', pathMatch: 'full', redirectTo: 'recalls' },
      {
        path: 'recalls',
        title: $localize`Recalls`,
        loadComponent: () => import('./recalls-page').then((file) => file.RecallsPage),
      },
      {
        path: 'rounds',
        title: $localize`Rounds`,
        loadComponent: () => import('./rounds-page').then((file) => file.RoundsPage),
      },
    ],
  },
];
