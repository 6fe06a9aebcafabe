import type { Routes } from '@angular/router';
import { TabbedPage } from '../../ui/tabbed-page';
import { AccessPage } from './access-page';
import { AuditPage } from './audit-page';
import { ReportPage } from './report-page';

export const routes: Routes = [
  {
    path: '',
    component: TabbedPage,
    children: [
      { path: '', pathMatch: 'full', redirectTo: 'weeks' },
      { path: 'weeks', title: $localize`Report`, component: ReportPage },
      { path: 'audit', title: $localize`Audit trail`, component: AuditPage },
      { path: 'access', title: $localize`Access log`, component: AccessPage },
    ],
  },
];
