import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { addDays, isLocalDate, type LocalDate } from '../../../contract/wall-clock';
import { Field } from '../../ui/field';

/** An optional first and last day. It takes and gives `to`, the day after the last. */
@Component({
  selector: 'db-date-fields',
  imports: [FormsModule, Field],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-field label="First day" i18n-label [error]="fromError()">
      <input
        type="date"
        max="2199-12-31"
        [ngModel]="from()"
        (ngModelChange)="fromChange.emit(dayAt($event, 0))"
      />
    </db-field>
    <db-field label="Last day" i18n-label [error]="toError()">
      <input
        type="date"
        max="2199-12-31"
        [ngModel]="dayAt(to(), -1)"
        (ngModelChange)="toChange.emit(dayAt($event, 1))"
      />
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

  protected dayAt(date: string | undefined, daysOn: number): LocalDate | undefined {
    return date && isLocalDate(date) ? addDays(date, daysOn) : undefined;
  }
}
