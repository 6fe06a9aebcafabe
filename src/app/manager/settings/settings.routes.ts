import type { Routes } from '@angular/router';
import { TabbedPage } from '../../ui/tabbed-page';
import { ImportPage } from '../imports/import-page';
import { IntegrationsPage } from '../integrations/integrations-page';
import { BlocksPage } from './blocks-page';
import { ClinicPage } from './clinic-page';
import { DeliveriesPage } from './deliveries-page';
import { PrivacyPage } from './privacy-page';
import { RotaPage } from './rota-page';
import { StaffPage } from './staff-page';
import { VisitTypesPage } from './visit-types-page';

export const routes: Routes = [
  {
    path: '',
    component: TabbedPage,
    children: [
      { path: '', pathMatch: 'full', redirectTo: 'rota' },
      { path: 'rota', title: $localize`Rota`, component: RotaPage },
      { path: 'leave', title: $localize`Leave`, component: BlocksPage },
      { path: 'visit-types', title: $localize`Visit types`, component: VisitTypesPage },
      { path: 'staff', title: $localize`Staff`, component: StaffPage },
      { path: 'deliveries', title: $localize`Deliveries`, component: DeliveriesPage },
      { path: 'clinic', title: $localize`Clinic`, component: ClinicPage },
      { path: 'import', title: $localize`Import`, component: ImportPage },
      { path: 'privacy', title: $localize`Export and privacy`, component: PrivacyPage },
      { path: 'integrations', title: $localize`Integrations`, component: IntegrationsPage },
    ],
  },
];
