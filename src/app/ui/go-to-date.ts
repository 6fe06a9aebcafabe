import {
  ChangeDetectionStrategy,
  Component,
  input,
  linkedSignal,
  output,
  signal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { LocalDate } from '../../contract/wall-clock';
import { words } from '../language/words';
import { DateInput } from './date-input';
import { Field } from './field';
import { MonthPicker } from './month-picker';
import { Popup } from './popup';
import { dateParam } from './view-params';

/** Takes a page to a day that is typed or picked. */
@Component({
  selector: 'db-go-to-date',
  imports: [FormsModule, DateInput, Field, MonthPicker, Popup],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-popup [anchor]="opener()" [opener]="opener()" (closed)="closed.emit()">
      <form (ngSubmit)="go(typed())">
        <db-field label="Type a date" i18n-label [error]="error()">
          <input name="date" dbDate [hasCalendar]="false" [(ngModel)]="typed" />
        </db-field>
        <button class="button" type="submit" i18n>Go</button>
      </form>
      <db-month-picker [date]="typed() || date()" [earliest]="earliest()" (picked)="go($event)" />
    </db-popup>
  `,
  styles: `
    :host {
      display: contents;
    }

    form {
      display: grid;
      grid-template-columns: 1fr auto;
      align-items: end;
      gap: 4px;
      width: calc(7 * var(--control));
      margin-bottom: 4px;
    }
  `,
})
export class GoToDate {
  readonly opener = input.required<HTMLElement>();
  readonly date = input.required<LocalDate>();
  readonly earliest = input<LocalDate>();
  readonly picked = output<LocalDate>();
  readonly closed = output();

  protected readonly typed = signal('');
  protected readonly error = linkedSignal<string, string | undefined>({
    source: this.typed,
    computation: () => undefined,
  });

  protected go(date: string): void {
    const earliest = this.earliest();
    if (date && earliest && date < earliest)
      return this.error.set($localize`Enter ${words().date(earliest)}:date: or a later date.`);
    if (date && !dateParam(date)) return this.error.set($localize`Enter a date in this century.`);
    if (date) this.picked.emit(date);
    this.closed.emit();
  }
}
