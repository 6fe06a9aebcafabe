import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  input,
  signal,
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
      @if (message()) {
        <p class="error">{{ message() }}</p>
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

  /** Set by a date or time input whose text cannot be read. */
  readonly typingError = signal<string | undefined>(undefined);

  protected readonly id = `field-${nextId++}`;

  private readonly isIncomplete = signal(false);
  protected readonly message = computed(() =>
    this.isIncomplete()
      ? $localize`Complete this, or clear it.`
      : (this.typingError() ?? this.error()),
  );

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterRenderEffect(() => {
      const control = host.querySelector('input, select, textarea');
      control?.setAttribute('id', this.id);
      control?.setAttribute('aria-describedby', `${this.id}-notes`);
      control?.setAttribute('aria-invalid', String(Boolean(this.message())));
    });

    // A half-typed number reads as empty, so its form would drop it without a word.
    const holdBack = (submit: Event): void => {
      const input = host.querySelector('input');
      if (!input || input.form !== submit.target) return;
      this.isIncomplete.set(input.validity.badInput);
      if (!input.validity.badInput) return;
      submit.preventDefault();
      submit.stopPropagation();
      input.focus();
    };
    document.addEventListener('submit', holdBack, true);
    inject(DestroyRef).onDestroy(() => document.removeEventListener('submit', holdBack, true));
  }
}
