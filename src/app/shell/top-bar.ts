import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ClinicService } from '../session/clinic.service';
import { SessionService } from '../session/session.service';
import { LanguageSelect } from '../ui/language-select';
import { UndoButtons } from '../undo/undo-buttons';
import { AccountMenu } from './account-menu';
import { RoleLinks } from './role-links';
import { StaffSearch } from './staff-search';

@Component({
  selector: 'db-top-bar',
  imports: [RouterLink, AccountMenu, StaffSearch, LanguageSelect, RoleLinks, UndoButtons],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './top-bar.html',
  styleUrl: './top-bar.scss',
})
export class TopBar {
  protected readonly session = inject(SessionService);
  protected readonly clinic = inject(ClinicService);
}
