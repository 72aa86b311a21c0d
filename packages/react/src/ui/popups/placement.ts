import { isElement } from '../hooks/dom';
import { guardEscape, keepEscape } from '../hooks/keys';

/**
 * Popups are rendered inside their own component, not at the end of the page. There they inherit its theme variables
 * and writing direction, and stay inside a dialog's focus trap.
 */
export function popupHome(anchor: Element | null): HTMLElement | undefined {
  return anchor?.closest<HTMLElement>('.colonnade') ?? undefined;
}

/** Lifts a popup into the top layer, where no ancestor can clip or cover it. */
function lift(element: HTMLElement | null): void {
  guardEscape(element);
  if (!element?.showPopover || !element.isConnected || element.popover) return;
  element.popover = 'manual';
  element.showPopover();
}

/** What every Base UI positioner is given. */
export const POSITIONER = {
  className: 'colonnade-positioner',
  positionMethod: 'fixed',
  align: 'start',
  sideOffset: 4,
  collisionPadding: 8,
  ref: lift,
  onKeyDown: keepEscape,
} as const;

/** A press on the button must not close its popup, or the click that follows would open it again. */
export function isOnAnchor(event: Event, anchor: HTMLElement): boolean {
  if (event.type.startsWith('key')) return false;
  const isFocusing = /^(focus|blur)/.test(event.type) && 'relatedTarget' in event;
  const target = isFocusing ? event.relatedTarget : (event.composedPath()[0] ?? event.target);
  return isElement(target) && anchor.contains(target);
}

/** Tab past the end of a popup lands on a guard, which Base UI leaves only for a trigger of its own. */
export const isPastEnd = ({ target }: { target: Element }) => target.hasAttribute('data-base-ui-focus-guard');
