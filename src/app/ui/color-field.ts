import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';
import { Field } from './field';

@Component({
  selector: 'db-color-field',
  imports: [Field],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-field label="Colour" i18n-label [error]="error()">
      <input #picker type="color" [value]="color()" (input)="color.set(picker.value)" />
    </db-field>
  `,
})
export class ColorField {
  readonly color = model.required<string>();
  readonly error = input<string>();
}
