import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { DateInput } from './date-input';
import { Field } from './field';
import type { SpanDraft } from './span-draft';
import type { Submission } from './submission';
import { TimeInput } from './time-input';

/** Date and time fields, so that a keyboard or a finger can do what a drag does. */
@Component({
  selector: 'db-span-fields',
  imports: [FormsModule, Field, DateInput, TimeInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'columns' },
  template: `
    <db-field label="Date" i18n-label [error]="submission().errorFor('date')">
      <input dbDate [(ngModel)]="draft().date" />
    </db-field>
    <db-field label="Start" i18n-label [error]="submission().errorFor('start')">
      <input dbTime [ngModel]="draft().start()" (ngModelChange)="draft().setStart($event)" />
    </db-field>
    <db-field label="End" i18n-label [error]="submission().errorFor('end')">
      <input dbTime [(ngModel)]="draft().end" />
    </db-field>
  `,
  styles: `
    @media (max-width: 499px) {
      db-field:first-child {
        grid-column: 1 / -1;
      }
    }
  `,
})
export class SpanFields {
  readonly draft = input.required<SpanDraft>();
  readonly submission = input.required<Submission>();
}
