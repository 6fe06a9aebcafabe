import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { type Language, LANGUAGE_NAMES, LANGUAGES } from '../../contract/languages';
import { activeLanguage } from '../language/language';
import { LanguageService } from '../session/language.service';
import { Icon } from './icon';

/** With the class `tight`, a phone shows the icon alone. */
@Component({
  selector: 'db-language-select',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <span class="button picker">
      <db-icon name="globe" /><span class="name" aria-hidden="true">{{ names[active] }}</span>
      <select #list aria-label="Language" i18n-aria-label (change)="choose(list.value)">
        @for (language of languages; track language) {
          <option [value]="language" [lang]="language" [selected]="language === active">
            {{ names[language] }}
          </option>
        }
      </select>
    </span>
  `,
  styles: `
    @media (max-width: 499px) {
      :host(.tight) .button {
        padding: 0;
        border-color: transparent;
      }

      :host(.tight) .name {
        display: none;
      }
    }
  `,
})
export class LanguageSelect {
  private readonly service = inject(LanguageService);

  protected readonly languages = LANGUAGES;
  protected readonly names = LANGUAGE_NAMES;
  protected readonly active = activeLanguage();

  protected choose(language: string): void {
    this.service.choose(language as Language);
  }
}
