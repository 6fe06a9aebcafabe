import type { Direction } from '../data/areas/history-api';

const TEXT_FIELDS =
  'textarea, [contenteditable], input:not([type=checkbox], [type=radio], [type=button])';

/** Ctrl or Cmd with Z, the same with Shift, and Ctrl+Y. A text field keeps them for its own undo. */
export function shortcutOf(event: KeyboardEvent): Direction | null {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.repeat) return null;
  if (event.target instanceof Element && event.target.closest(TEXT_FIELDS)) return null;
  // On a keyboard without Latin letters, the shortcuts go by the place of the key.
  const letter = /^[a-z]$/i.test(event.key)
    ? event.key.toUpperCase()
    : event.code.replace('Key', '');
  if (letter === 'Z') return event.shiftKey ? 'redo' : 'undo';
  return letter === 'Y' && event.ctrlKey && !event.shiftKey ? 'redo' : null;
}
