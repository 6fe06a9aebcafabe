/**
 * A pressed button is often removed or disabled, and a keyboard user then loses their place. This
 * moves the focus to the nearest element around it that is still there.
 */
export function keepFocus(): void {
  let path: HTMLElement[] = [];
  const isGone = (element: HTMLElement): boolean =>
    !element.isConnected || element.matches(':disabled');

  document.addEventListener('pointerdown', () => (path = []), true);
  document.addEventListener(
    'keydown',
    (event) => (path = event.composedPath().filter((node) => node instanceof HTMLElement)),
    true,
  );
  new MutationObserver(() => {
    const [used] = path;
    if (!used || !isGone(used)) return;
    const holder = path.find((element) => !isGone(element) && element.offsetParent);
    path = [];
    if (!holder || (document.activeElement !== document.body && document.activeElement !== used))
      return;
    if (!holder.hasAttribute('tabindex')) holder.tabIndex = -1;
    holder.focus({ preventScroll: true });
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ['disabled'] });
}
