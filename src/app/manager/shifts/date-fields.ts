import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  inject,
  input,
  output,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { addDays, isLocalDate, type LocalDate } from '../../../contract/wall-clock';
import { DateInput } from '../../ui/date-input';
import { Field } from '../../ui/field';
import { focusUnreadable } from '../../ui/typed-input';

/** An optional first and last day. It takes and gives `to`, the day after the last. */
@Component({
  selector: 'db-date-fields',
  imports: [FormsModule, Field, DateInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-field label="First day" i18n-label [error]="fromError()">
      <input dbDate [ngModel]="from()" (ngModelChange)="fromChange.emit(dayAt($event, 0))" />
    </db-field>
    <db-field label="Last day" i18n-label [error]="toError()">
      <input dbDate [ngModel]="dayAt(to(), -1)" (ngModelChange)="toChange.emit(dayAt($event, 1))" />
    </db-field>
  `,
  styles: `
    :host {
      display: contents;
    }
  `,
})
export class DateFields {
  readonly from = input.required<LocalDate | undefined>();
  readonly to = input.required<LocalDate | undefined>();
  readonly fromError = input<string>();
  readonly toError = input<string>();
  readonly fromChange = output<LocalDate | undefined>();
  readonly toChange = output<LocalDate | undefined>();

  constructor() {
    // The editor's buttons take these fields away, and an unreadable date would be saved as none.
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const holdBack = (click: Event): void => {
      const control = (click.target as Element).closest('db-hours-editor :is(button, .check)');
      if (!control || host.contains(control) || !focusUnreadable(host)) return;
      click.preventDefault();
      click.stopPropagation();
    };
    document.addEventListener('click', holdBack, true);
    inject(DestroyRef).onDestroy(() => document.removeEventListener('click', holdBack, true));
  }

  protected dayAt(date: string | undefined, daysOn: number): LocalDate | undefined {
    return date && isLocalDate(date) ? addDays(date, daysOn) : undefined;
  }
}
