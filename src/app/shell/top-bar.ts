import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { type IsActiveMatchOptions, RouterLink, RouterLinkActive } from '@angular/router';
import { ClinicService } from '../session/clinic.service';
import { SessionService } from '../session/session.service';
import { UndoButtons } from '../undo/undo-buttons';
import { AccountMenu } from './account-menu';

@Component({
  selector: 'db-top-bar',
  imports: [RouterLink, RouterLinkActive, AccountMenu, UndoButtons],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './top-bar.html',
  styleUrl: './top-bar.scss',
})
export class TopBar {
  protected readonly session = inject(SessionService);
  protected readonly clinic = inject(ClinicService);

  protected readonly samePath: IsActiveMatchOptions = {
    paths: 'exact',
    queryParams: 'ignored',
    matrixParams: 'ignored',
    fragment: 'ignored',
  };
}
