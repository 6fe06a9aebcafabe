import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { Clinic } from '../../contract/schemas/clinic';
import { LanguageField } from '../language/language-field';
import type { Editor } from '../ui/editor';
import { Field } from '../ui/field';
import type { ClinicValues } from './clinic-values';

/** A section of the clinic's form. */
@Component({
  selector: 'db-message-settings',
  imports: [FormsModule, Field, LanguageField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  templateUrl: './message-settings.html',
  styleUrl: './settings-form.scss',
})
export class MessageSettings {
  readonly form = input.required<Editor<Clinic, ClinicValues>>();
}
