import { ChangeDetectionStrategy, Component, input, output, signal } from '@angular/core';
import type { LocalDate } from '../../contract/wall-clock';
import { Icon } from './icon';
import { MonthPicker } from './month-picker';
import { Popup } from './popup';

/** Lies over the end of a date field. It is no tab stop: the keyboard types, or uses Alt+↓. */
@Component({
  selector: 'db-calendar-button',
  imports: [Icon, MonthPicker, Popup],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (field(); as field) {
      <button
        #opener
        type="button"
        tabindex="-1"
        title="Pick a day"
        i18n-title
        aria-haspopup="dialog"
        [attr.aria-expanded]="isOpen()"
        (click)="isOpen.set(!isOpen())"
      >
        <db-icon name="calendar" />
      </button>
      @if (isOpen()) {
        <db-popup [anchor]="field" [opener]="opener" (closed)="isOpen.set(false)">
          <db-month-picker
            [date]="date()"
            [hasYears]="hasYears()"
            (picked)="picked.emit($event); isOpen.set(false)"
          />
        </db-popup>
      }
    }
  `,
  styles: `
    :host {
      display: contents;
    }

    button {
      position: relative;
      display: flex;
      align-items: center;
      justify-content: center;
      width: 36px;
      height: var(--control);
      margin: calc(-1 * var(--control)) 0 0 auto;
      padding: 0;
      border: 0;
      background: none;
      color: var(--muted);
      font-size: 0.875rem;
      cursor: pointer;

      &:hover {
        color: var(--accent);
      }
    }
  `,
})
export class CalendarButton {
  readonly field = input<HTMLInputElement>();
  readonly date = input('');
  readonly hasYears = input(false);
  readonly picked = output<LocalDate>();

  protected readonly isOpen = signal(false);

  open(): void {
    this.isOpen.set(true);
  }
}
