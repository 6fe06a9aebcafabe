import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { Field } from '../../ui/field';
import { LanguageField } from '../../ui/language-field';
import type { ClinicForm } from './clinic-form';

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
  readonly form = input.required<ClinicForm>();
}
