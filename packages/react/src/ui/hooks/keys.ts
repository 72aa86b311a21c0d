import type { KeyboardEvent as ReactKeyboardEvent } from 'react';
import { isElement, windowOf } from './dom';

/** Safari sends the Enter that ends a composition just after it, with only its key code to tell. */
export const isComposing = ({ nativeEvent }: ReactKeyboardEvent) =>
  nativeEvent.isComposing || nativeEvent.keyCode === 229;

/** AltGr, with which many keyboards type @ and €, can report Ctrl too. */
export const isCommand = ({ ctrlKey, altKey, metaKey }: ReactKeyboardEvent) => (ctrlKey && !altKey) || metaKey;

/** The letter pressed with Ctrl or ⌘. It goes by place on the keyboard where the layout has no Latin letters. */
export function shortcutOf(event: ReactKeyboardEvent): string | undefined {
  if (!isCommand(event)) return undefined;
  return (/^[a-z]$/i.test(event.key) ? event.key : /^Key(.)$/.exec(event.code)?.[1])?.toLowerCase();
}

/** Keeps Escape from what is around the handler, such as a dialog. It also stops listeners beside React's own. */
export function keepEscape(event: ReactKeyboardEvent): void {
  if (event.key !== 'Escape') return;
  event.stopPropagation();
  event.nativeEvent.stopImmediatePropagation();
}

/** Marks a key as dealt with. */
export function takeKey(event: ReactKeyboardEvent): void {
  event.preventDefault();
  keepEscape(event);
}

/** Where Escape closes or leaves something of ours. */
const TAKES_ESCAPE = [
  '.colonnade-positioner *',
  '.colonnade-modal',
  '.colonnade-row > :not([data-control]) *',
  '.colonnade-cell:is([aria-selected], [aria-invalid][data-edited])',
  '.colonnade [aria-haspopup][aria-expanded=true]',
  '[data-takes-escape]',
].join();

/**
 * Radix and its kin hear Escape on the document on its way down, before any handler of ours, and close their dialog
 * unless it was prevented. Preventing it here would tell an app's own editor the same, so it only looks so to them.
 */
function hideEscape(event: KeyboardEvent): void {
  const [target] = event.key === 'Escape' ? event.composedPath() : [];
  if (!isElement(target) || !target.closest(TAKES_ESCAPE)) return;
  Object.defineProperty(event, 'defaultPrevented', { value: true, configurable: true });
  const restore = () => Reflect.deleteProperty(event, 'defaultPrevented');
  target.ownerDocument.documentElement.addEventListener('keydown', restore, { capture: true, once: true });
}

/** Call it for each root that takes Escape. A window gets one listener, however often it is called. */
export function guardEscape(element: Element | null): void {
  if (element) windowOf(element).addEventListener('keydown', hideEscape, true);
}
