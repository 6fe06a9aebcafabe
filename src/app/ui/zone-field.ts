import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { Field } from './field';

@Component({
  selector: 'db-zone-field',
  imports: [FormsModule, Field],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-field label="Time zone" i18n-label [hint]="hint()" [error]="error()">
      <input list="time-zones" autocomplete="off" spellcheck="false" [(ngModel)]="zone" />
    </db-field>
    <datalist id="time-zones">
      @for (name of zones; track name) {
        <option [value]="name"></option>
      }
    </datalist>
  `,
})
export class ZoneField {
  readonly zone = model.required<string>();
  readonly hint = input<string>();
  readonly error = input<string>();

  protected readonly zones = Intl.supportedValuesOf('timeZone');
}
