import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import type { Role } from '../../contract/permissions';
import { SessionService } from '../session/session.service';
import { type PageLink, PageLinks } from '../ui/page-links';

/** The pages of whoever is signed in. */
@Component({
  selector: 'db-role-links',
  imports: [PageLinks],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<db-page-links label="Pages" i18n-label [links]="links()" />`,
})
export class RoleLinks {
  private readonly session = inject(SessionService);

  protected readonly links = computed((): PageLink[] => {
    const role = this.session.account()?.role;
    const timeline = { path: '/manager', name: $localize`Timeline` };
    const desk = { path: '/desk', name: $localize`Front desk` };
    const waitlist = { path: '/waitlist', name: $localize`Waitlist` };
    const forStaff = [
      { path: '/care', name: $localize`Care` },
      { path: '/patients', name: $localize`Patients` },
      { path: '/sheets', name: $localize`Sheets` },
    ];
    const byRole: Record<Role, PageLink[]> = {
      patient: [
        { path: '/book', name: $localize`Book`, isExact: true },
        { path: '/book/appointments', name: $localize`My appointments` },
        { path: '/book/profile', name: $localize`Profile` },
      ],
      doctor: [
        { path: '/doctor', name: $localize`Calendar` },
        ...forStaff,
        { path: '/preferences', name: $localize`Preferences` },
      ],
      reception: [desk, timeline, waitlist, ...forStaff],
      manager: [
        timeline,
        desk,
        waitlist,
        ...forStaff,
        { path: '/reports', name: $localize`Reports` },
        { path: '/settings', name: $localize`Settings` },
      ],
    };
    return role ? byRole[role] : [];
  });
}
