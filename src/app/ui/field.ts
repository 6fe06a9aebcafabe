import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
} from '@angular/core';

let nextId = 0;

/** Gives the native control inside it a label, a hint and an error, and ties them together. */
@Component({
  selector: 'db-field',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <label [for]="id">{{ label() }}</label>
    <div class="small" [id]="id + '-notes'">
      @if (hint()) {
        <p class="muted">{{ hint() }}</p>
      }
      @if (error()) {
        <p class="error">{{ error() }}</p>
      }
    </div>
    <ng-content />
  `,
  styles: `
    :host {
      display: block;
      min-width: 0;
    }

    label {
      font-weight: 600;
    }

    div {
      margin-bottom: 4px;
    }

    .error {
      color: var(--danger);
      font-weight: 600;
    }
  `,
})
export class Field {
  readonly label = input.required<string>();
  readonly hint = input<string>();
  readonly error = input<string>();

  protected readonly id = `field-${nextId++}`;

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterRenderEffect(() => {
      const control = host.querySelector('input, select, textarea');
      control?.setAttribute('id', this.id);
      control?.setAttribute('aria-describedby', `${this.id}-notes`);
      control?.setAttribute('aria-invalid', String(Boolean(this.error())));
    });
  }
}
