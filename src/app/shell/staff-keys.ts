const TYPING = 'textarea, select, [contenteditable], input:not([type=checkbox], [type=radio])';

export type StaffCommand = 'search' | 'book';

/** `/` and Ctrl or Cmd with K search, and Alt+N books. A key that types something in a field is left to it. */
export function commandOf(event: KeyboardEvent): StaffCommand | null {
  const { key, code, altKey, ctrlKey, metaKey, shiftKey, target } = event;
  const isTyping = target instanceof Element && target.closest(TYPING) !== null;
  const hasCtrl = ctrlKey || metaKey;
  if (key === '/' && !hasCtrl && !altKey) return isTyping ? null : 'search';
  if (shiftKey) return null;
  // On a keyboard without Latin letters, the shortcuts go by the place of the key.
  const letter = /^[a-z]$/i.test(key) ? key.toUpperCase() : code.replace('Key', '');
  if (letter === 'K' && hasCtrl && !altKey) return 'search';
  // On a Mac, Option+N begins an ñ.
  return letter === 'N' && altKey && !hasCtrl && !(isTyping && key === 'Dead') ? 'book' : null;
}
