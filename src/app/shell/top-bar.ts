import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Role } from '../../contract/permissions';
import { ClinicService } from '../session/clinic.service';
import { SessionService } from '../session/session.service';
import { LanguageSelect } from '../ui/language-select';
import { type PageLink, PageLinks } from '../ui/page-links';
import { UndoButtons } from '../undo/undo-buttons';
import { AccountMenu } from './account-menu';

@Component({
  selector: 'db-top-bar',
  imports: [RouterLink, AccountMenu, LanguageSelect, PageLinks, UndoButtons],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './top-bar.html',
  styleUrl: './top-bar.scss',
})
export class TopBar {
  protected readonly session = inject(SessionService);
  protected readonly clinic = inject(ClinicService);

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
