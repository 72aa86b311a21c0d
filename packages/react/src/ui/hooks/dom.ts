import { useEffect, type RefObject } from 'react';

export function directionOf(element: Element): 'ltr' | 'rtl' {
  return getComputedStyle(element).direction === 'rtl' ? 'rtl' : 'ltr';
}

const WIDGET = ':is(a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]):not(:disabled)';
const PRESSABLE = 'a, button, summary, [role=button], [role=switch], [role=checkbox], input[type=checkbox]';

/** The controls inside a cell. */
export const widgetsIn = (cell: HTMLElement) => [...cell.querySelectorAll<HTMLElement>(WIDGET)];

/** Whether an element has no use of its own for the arrow keys. */
export const isPressable = (element: Element) => element.matches(PRESSABLE) && !element.matches('[role=combobox]');

/** Whether a pointer event was on a control inside the cell, and not on the cell as such. */
export function isOnWidget(cell: HTMLElement, target: EventTarget): boolean {
  return target instanceof Element && target.closest(`label, ${WIDGET}`) !== cell;
}

/** Takes the links and buttons of custom cells out of the tab order, so that the grid is one tab stop. */
export function useOneTabStop(grid: RefObject<HTMLElement | null>, hasCustomCells: boolean): void {
  useEffect(() => {
    const element = grid.current;
    if (!element || !hasCustomCells) return undefined;
    const sweep = () => {
      const stops = `:scope > tbody > * > .colonnade-cell:not([data-editing]) ${WIDGET}:not([tabindex="-1"], .colonnade-positioner *)`;
      for (const widget of element.querySelectorAll<HTMLElement>(stops)) widget.tabIndex = -1;
    };
    sweep();
    const observer = new MutationObserver(sweep);
    observer.observe(element, { childList: true, subtree: true, attributeFilter: ['disabled', 'href'] });
    return () => observer.disconnect();
  }, [grid, hasCustomCells]);
}
