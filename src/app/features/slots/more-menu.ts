import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { MatMenu, MatMenuItem, MatMenuTrigger } from '@angular/material/menu';
import { daysFrom, type LocalDate } from '../../../contract/wall-clock';
import type { ResourceGroup } from '../../session/clinic.service';
import { openExtraShift } from './extra-shift-dialog';
import { openRules } from './rules-dialog';

/** The rarer things to do to slots, for a keyboard or a finger as well as a mouse. */
@Component({
  selector: 'db-more-menu',
  imports: [MatMenu, MatMenuItem, MatMenuTrigger],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button
      class="button"
      type="button"
      [disabled]="groups().length === 0"
      [matMenuTriggerFor]="menu"
      i18n
    >
      More
    </button>
    <mat-menu #menu class="raised">
      <button mat-menu-item type="button" (click)="addShift()" i18n>Add an extra shift</button>
      <button mat-menu-item type="button" (click)="changeRules()" i18n>Change slot rules</button>
    </mat-menu>
  `,
  styles: `
    @media (max-width: 799px) {
      .button {
        padding-inline: 6px;
      }
    }
  `,
})
export class MoreMenu {
  private readonly dialog = inject(MatDialog);

  readonly groups = input.required<ResourceGroup[]>();
  /** The day that the dialogs suggest. */
  readonly day = input.required<LocalDate>();

  protected addShift(): void {
    openExtraShift(this.dialog, {
      resources: this.groups().flatMap(({ resources }) => resources),
      start: `${this.day()}T18:00:00`,
      end: `${this.day()}T20:00:00`,
    });
  }

  protected changeRules(): void {
    openRules(this.dialog, { groups: this.groups(), ...daysFrom(this.day(), 1) });
  }
}
