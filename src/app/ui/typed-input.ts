import {
  computed,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  inject,
  inputBinding,
  signal,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import type { ControlValueAccessor } from '@angular/forms';
import { words } from '../language/words';
import { Field } from './field';
import { InputNotes } from './input-notes';

export type Reading = { value: string } | { error: string };

/** Takes the focus to the first date or time that cannot be read. False if there is none. */
export function focusUnreadable(scope: Element): boolean {
  const input = scope.querySelector<HTMLInputElement>('input[data-unreadable]');
  input?.closest('details')?.setAttribute('open', '');
  input?.focus();
  return input !== null;
}

/**
 * A text input whose model is what the text means. As with a native date input, the model is empty
 * while the text means nothing. The text then stays, with an error, and its form cannot be sent.
 */
@Directive({
  host: {
    type: 'text',
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    '(input)': 'take()',
    '(focus)': 'element.select()',
    '(blur)': 'settle(); onTouched()',
    '(keydown.enter)': 'settle()',
    '(keydown.arrowup)': 'stepBy(1, $event)',
    '(keydown.arrowdown)': 'stepBy(-1, $event)',
  },
})
export abstract class TypedInput implements ControlValueAccessor {
  protected readonly element = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  protected readonly container = inject(ViewContainerRef);
  private readonly field = inject(Field, { optional: true });

  protected readonly value = signal('');
  private readonly error = signal<string | undefined>(undefined);
  private readonly isTyping = signal(false);
  /** A model that follows late, as the page's address does, must not overwrite later keys. */
  private readonly sentWhileTyping = new Set<string>();
  private onChange?: (value: string) => void;
  protected onTouched = (): void => undefined;

  readonly isUnreadable = computed(() => this.error() !== undefined);
  private readonly shownError = computed(() => (this.isTyping() ? undefined : this.error()));

  protected abstract read(text: string): Reading;
  protected abstract format(value: string): string;
  /** Shown while typing, so that a wrong reading is seen before Enter sends it. */
  protected abstract spellOut(value: string): string;
  protected abstract stepped(value: string, steps: number): string;

  constructor() {
    this.container.createComponent(InputNotes, {
      bindings: [
        inputBinding('reading', () =>
          this.isTyping() && this.value() ? this.spellOut(this.value()) : undefined,
        ),
        inputBinding('error', () => (this.field ? undefined : this.shownError())),
      ],
    });
    effect(() => {
      if (this.field) this.field.typingError.set(this.shownError());
      else this.element.setAttribute('aria-invalid', String(Boolean(this.shownError())));
    });
    effect(() => {
      words();
      untracked(() => this.isTyping() || this.settle());
    });

    const holdBack = (submit: Event): void => {
      const { form } = this.element;
      if (!form || form !== submit.target || !this.isUnreadable()) return;
      submit.preventDefault();
      submit.stopPropagation();
      this.settle();
      focusUnreadable(form);
    };
    document.addEventListener('submit', holdBack, true);
    inject(DestroyRef).onDestroy(() => {
      document.removeEventListener('submit', holdBack, true);
      this.field?.typingError.set(undefined);
    });
  }

  writeValue(model: string | null | undefined): void {
    const value = model ?? '';
    if (value === this.value() || this.sentWhileTyping.has(value)) return;
    this.show(value);
  }

  registerOnChange(onChange: (value: string) => void): void {
    this.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }

  setDisabledState(isDisabled: boolean): void {
    this.element.disabled = isDisabled;
  }

  protected take(): void {
    const text = this.element.value.trim();
    this.isTyping.set(true);
    this.hold(text ? this.read(text) : { value: '' });
    this.sentWhileTyping.add(this.value());
    this.onChange?.(this.value());
  }

  /** Puts a value in as if it had been typed, so that whatever watches the form hears of it. */
  protected enter(value: string): void {
    this.element.dispatchEvent(new Event('beforeinput', { bubbles: true }));
    this.element.value = this.format(value);
    this.element.dispatchEvent(new Event('input', { bubbles: true }));
    this.settle();
  }

  protected settle(): void {
    this.isTyping.set(false);
    this.sentWhileTyping.clear();
    if (!this.isUnreadable()) this.show(this.value());
  }

  protected stepBy(steps: number, key: Event): void {
    if (!this.value()) return;
    key.preventDefault();
    this.enter(this.stepped(this.value(), steps));
  }

  private show(value: string): void {
    this.hold({ value });
    const text = value && this.format(value);
    if (text === this.element.value) return;
    this.element.value = text;
    // A dialog may put the focus here before the model has arrived.
    if (document.activeElement === this.element) this.element.select();
  }

  private hold(reading: Reading): void {
    this.value.set('value' in reading ? reading.value : '');
    this.error.set('error' in reading ? reading.error : undefined);
    this.element.toggleAttribute('data-unreadable', 'error' in reading);
  }
}
