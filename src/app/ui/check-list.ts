import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';

/** A checkbox for each option. A chosen id that has no option stays chosen. */
@Component({
  selector: 'db-check-list',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fieldset>
      <legend>{{ legend() }}</legend>
      @if (error()) {
        <p class="small error">{{ error() }}</p>
      }
      <div class="options">
        @for (option of options(); track option.id) {
          <label class="check">
            <input
              type="checkbox"
              [checked]="chosen().includes(option.id)"
              (change)="toggle(option.id)"
            />
            {{ option.name }}
          </label>
        }
      </div>
    </fieldset>
  `,
  styles: `
    :host {
      display: block;
    }

    .options {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(12rem, 1fr));
    }

    .error {
      color: var(--danger);
      font-weight: 600;
    }
  `,
})
export class CheckList {
  readonly legend = input.required<string>();
  readonly options = input.required<{ id: string; name: string }[]>();
  readonly chosen = model.required<string[]>();
  readonly error = input<string>();

  protected toggle(id: string): void {
    this.chosen.update((ids) =>
      ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id],
    );
  }
}
