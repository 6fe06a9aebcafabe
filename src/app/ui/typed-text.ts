type TextControl = HTMLInputElement | HTMLTextAreaElement;

const TEXT_CONTROLS =
  'textarea, input:not([type=checkbox], [type=radio], [type=color], [type=file], [type=search], [role=combobox])';

/**
 * Watches what is typed inside an element, so that no form has to report it. Searches do not count.
 * A part that knows better says so with `data-unsaved`: "false" on a filter or on a form that stays
 * open after saving, and "true" on choices that took work.
 */
export class TypedText {
  private readonly edits = new Map<TextControl, { before: string; form: Element | null }>();

  constructor(private readonly host: HTMLElement) {
    host.addEventListener('beforeinput', ({ target }) => {
      const control = target as TextControl;
      if (!control.matches(TEXT_CONTROLS) || this.edits.has(control)) return;
      this.edits.set(control, { before: control.value, form: control.form });
    });
  }

  isUnsaved(): boolean {
    if (this.host.querySelector('[data-unsaved=true]')) return true;
    // A field that is folded away still counts. One whose whole form has gone was sent or given up.
    return [...this.edits].some(
      ([control, { before, form }]) =>
        !control.closest('[data-unsaved=false]') &&
        (form ?? control).isConnected &&
        control.value.trim() !== before.trim(),
    );
  }
}
