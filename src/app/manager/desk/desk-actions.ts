import { ChangeDetectionStrategy, Component, inject, input, output } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { MatMenu, MatMenuItem, MatMenuTrigger } from '@angular/material/menu';
import { RouterLink } from '@angular/router';
import type { LocalDate } from '../../../contract/wall-clock';
import { openBooking } from '../../features/appointments/book-dialog';
import { openBlock, openSickness } from '../../features/blocks/open-block';
import { Icon } from '../../ui/icon';

/** What reception starts from nothing, rather than from a box in the diary. */
@Component({
  selector: 'db-desk-actions',
  imports: [MatMenu, MatMenuItem, MatMenuTrigger, RouterLink, Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button
      class="button primary"
      type="button"
      aria-keyshortcuts="Alt+N"
      title="Alt+N"
      (click)="book()"
    >
      <db-icon name="phone" /><ng-container i18n>Book</ng-container>
    </button>
    <button class="button" type="button" (click)="walkedIn.emit()" i18n>Walk-in</button>
    <button class="button" type="button" [matMenuTriggerFor]="menu" i18n>More</button>
    <mat-menu #menu class="raised">
      <button mat-menu-item type="button" (click)="squeezeIn()" i18n>Squeeze in</button>
      <button mat-menu-item type="button" (click)="recordSickness()" i18n>Off sick…</button>
      <button mat-menu-item type="button" (click)="block()" i18n>Block time…</button>
      <a mat-menu-item routerLink="/sheets/day-list" [queryParams]="{ date: date() }" i18n
        >Print the day list</a
      >
    </mat-menu>
  `,
  styles: `
    :host {
      display: flex;
      align-items: start;
      gap: 6px;
    }

    .button {
      flex: 1 1 auto;
      padding-inline: 8px;
      white-space: nowrap;
    }
  `,
})
export class DeskActions {
  private readonly dialog = inject(MatDialog);

  readonly date = input.required<LocalDate>();
  readonly walkedIn = output();

  protected book(): void {
    openBooking(this.dialog, {});
  }

  protected squeezeIn(): void {
    openBooking(this.dialog, { squeezeOn: this.date() });
  }

  protected recordSickness(): void {
    openSickness(this.dialog, { date: this.date() });
  }

  protected block(): void {
    openBlock(this.dialog, { date: this.date() });
  }
}
