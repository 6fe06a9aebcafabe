import type { Routes } from '@angular/router';
import { needing } from '../../session/guards';
import { TabbedPage } from '../../ui/tabbed-page';
import { AvailabilitySheet } from './availability-sheet';

export const routes: Routes = [
  {
    path: '',
    component: TabbedPage,
    children: [
      { path: '', pathMatch: 'full', redirectTo: 'availability' },
      { path: 'availability', title: $localize`Availability`, component: AvailabilitySheet },
      {
        path: 'timetable',
        title: $localize`Timetable`,
        ...needing('see-calendars'),
        loadComponent: () => import('./timetable-page').then((file) => file.TimetablePage),
      },
      {
        path: 'day-list',
        title: $localize`Day list`,
        ...needing('see-calendars'),
        loadComponent: () => import('./day-list-page').then((file) => file.DayListPage),
      },
    ],
  },
];
