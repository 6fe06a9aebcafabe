import { ChangeDetectionStrategy, Component, effect, input, model, untracked } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { Field } from '../ui/field';
import { watchFamily } from './family';

/** Who will be seen: one of the account's people, or a new name. */
@Component({
  selector: 'db-person-field',
  imports: [FormsModule, Field],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @if (family.value()?.length) {
      <fieldset>
        <legend i18n>Who is it for?</legend>
        <div class="row">
          @for (person of family.value(); track person.id) {
            <button
              class="button"
              type="button"
              [attr.aria-pressed]="person.name === name()"
              (click)="name.set(person.name)"
            >
              {{ person.name }}
            </button>
          }
          <button class="button" type="button" (click)="askForAnother(text)" i18n>
            Someone else
          </button>
        </div>
      </fieldset>
    }
    <db-field
      label="Full name"
      i18n-label
      hint="The name of the person who will be seen."
      i18n-hint
      [error]="error()"
    >
      <input #text autocomplete="name" spellcheck="false" [(ngModel)]="name" />
    </db-field>
  `,
  styles: `
    legend {
      margin-bottom: 4px;
    }

    .button {
      overflow-wrap: anywhere;
    }
  `,
})
export class PersonField {
  readonly name = model.required<string>();
  readonly error = input<string>();

  protected readonly family = watchFamily();

  constructor() {
    // With several people on the account, a name filled in would invite booking the wrong one.
    effect(() => {
      const [only, another] = this.family.value() ?? [];
      if (only && !another && !untracked(this.name)) this.name.set(only.name);
    });
  }

  protected askForAnother(text: HTMLInputElement): void {
    this.name.set('');
    // Emptied here, since the binding would do it only at the next frame and could wipe a quickly
    // typed letter.
    text.value = '';
    text.focus();
  }
}
