import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { VisitType } from '../../../contract/schemas/visit-types';
import { Field } from '../../ui/field';

@Component({
  selector: 'db-visit-type-field',
  imports: [FormsModule, Field],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-field label="Type of visit" i18n-label>
      <select [(ngModel)]="chosen">
        <option [ngValue]="undefined" i18n>General appointment</option>
        @for (type of types(); track type.id) {
          <option [ngValue]="type.id" i18n>{{ type.name }} ({{ type.minutes }} min)</option>
        }
      </select>
    </db-field>
  `,
})
export class VisitTypeField {
  readonly types = input.required<VisitType[]>();
  readonly chosen = model<string>();
}
