import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { SessionService } from '../session/session.service';
import { Icon } from '../ui/icon';
import { Toasts } from '../ui/toasts';
import { commandOf, type StaffCommand } from './staff-keys';

/** The search button, and the keys that search and book on every staff page. */
@Component({
  selector: 'db-staff-search',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(document:keydown)': 'runShortcut($event)' },
  template: `
    <button
      class="button quiet"
      type="button"
      aria-label="Find a patient"
      i18n-aria-label
      title="Find a patient (/ or Ctrl+K)"
      i18n-title
      aria-keyshortcuts="/ Control+K"
      (click)="run('search')"
    >
      <db-icon name="search" /><span class="words" i18n>Find</span><kbd aria-hidden="true">/</kbd>
    </button>
  `,
  styles: `
    kbd {
      padding: 0 6px;
      border: 1px solid var(--line);
      border-radius: 4px;
      color: var(--muted);
      font: inherit;
    }

    // In the second range the tabs share its row, and need the room.
    @media (max-width: 799px), (1200px <= width < 1600px) {
      .words,
      kbd {
        display: none;
      }
    }
  `,
})
export class StaffSearch {
  private readonly dialog = inject(MatDialog);
  private readonly session = inject(SessionService);
  private readonly toasts = inject(Toasts);

  // Loaded ahead of the first key, or the name that follows it would be typed into nothing.
  private readonly dialogs = Promise.all([
    import('../features/quick-search/search-dialog'),
    import('../features/appointments/book-dialog'),
  ]).catch(() => undefined);

  protected runShortcut(event: KeyboardEvent): void {
    const command = commandOf(event);
    if (!command || event.defaultPrevented || this.dialog.openDialogs.length > 0) return;
    event.preventDefault();
    void this.run(command);
  }

  protected async run(command: StaffCommand): Promise<void> {
    const loaded = await this.dialogs;
    if (!loaded) return this.toasts.warn($localize`The search could not load. Reload the page.`);
    if (this.dialog.openDialogs.length > 0 || !this.session.isStaff()) return;
    const [{ openSearch }, { openBooking }] = loaded;
    if (command === 'search') openSearch(this.dialog);
    else openBooking(this.dialog, { resourceId: this.session.account()?.resourceId ?? undefined });
  }
}
