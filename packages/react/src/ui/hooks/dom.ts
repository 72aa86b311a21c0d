import type { KeyboardEvent } from 'react';

/** Safari sends the Enter that ends a composition just after it, with only its key code to tell. */
export const isComposing = ({ nativeEvent }: KeyboardEvent) => nativeEvent.isComposing || nativeEvent.keyCode === 229;

export function directionOf(element: Element): 'ltr' | 'rtl' {
  return getComputedStyle(element).direction === 'rtl' ? 'rtl' : 'ltr';
}

export const WIDGET =
  ':is(a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]):not(:disabled)';
const PRESSABLE = 'a, button, summary, [role=button], [role=switch], [role=checkbox], input[type=checkbox]';

/** The controls inside a cell. */
export const widgetsIn = (cell: HTMLElement) => [...cell.querySelectorAll<HTMLElement>(WIDGET)];

/** Whether an element has no use of its own for the arrow keys. */
export const isPressable = (element: Element) => element.matches(PRESSABLE) && !element.matches('[role=combobox]');

/** Whether a pointer event was on a control inside the cell, and not on the cell as such. */
export function isOnWidget(cell: HTMLElement, target: EventTarget): boolean {
  return target instanceof Element && target.closest(`label, ${WIDGET}`) !== cell;
}
