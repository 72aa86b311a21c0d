import { useEffect, type RefObject } from 'react';
import { WIDGET } from '../../ui';

const TAB_STOPS = `:scope > * > * > :is(.colonnade-cell:not([data-editing]), .colonnade-header) ${WIDGET}:not([tabindex="-1"], .colonnade-positioner *)`;

/**
 * Looks after the app's controls in cells and headers. It takes them out of the tab order, so that the grid is one tab
 * stop, and calls `restoreFocus` when one may have been disabled or removed.
 */
export function useOwnControls(grid: RefObject<HTMLElement | null>, hasAny: boolean, restoreFocus: () => void): void {
  useEffect(() => {
    const element = grid.current;
    if (!element || !hasAny) return undefined;
    const sweep = () => {
      for (const widget of element.querySelectorAll<HTMLElement>(TAB_STOPS)) widget.tabIndex = -1;
      restoreFocus();
    };
    sweep();
    const observer = new MutationObserver(sweep);
    observer.observe(element, { childList: true, subtree: true, attributeFilter: ['disabled', 'href'] });
    return () => observer.disconnect();
  }, [grid, hasAny, restoreFocus]);
}
