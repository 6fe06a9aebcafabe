import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { type Language, LANGUAGE_NAMES, LANGUAGES } from '../../contract/languages';
import { Field } from './field';

/** For staff, who set the language of somebody else's messages. */
@Component({
  selector: 'db-language-field',
  imports: [FormsModule, Field],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-field label="Language of messages" i18n-label [hint]="hint()">
      <select [ngModel]="language()" (ngModelChange)="language.set($event)">
        @if (nameOfNone(); as name) {
          <option [ngValue]="null">{{ name }}</option>
        }
        @for (option of languages; track option) {
          <option [ngValue]="option" [lang]="option">{{ names[option] }}</option>
        }
      </select>
    </db-field>
  `,
})
export class LanguageField<T extends Language | null> {
  readonly language = model.required<T>();
  readonly hint = input<string>();
  /** Offers null too, under this name. */
  readonly nameOfNone = input<string>();

  protected readonly languages = LANGUAGES;
  protected readonly names = LANGUAGE_NAMES;
}
