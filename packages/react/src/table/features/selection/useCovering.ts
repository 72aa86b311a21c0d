import type { RefObject } from 'react';
import { useBrowserLayoutEffect } from '../../../ui/hooks/browser';

const CONTROLS = ':scope > *, :scope > .colonnade-toolbar-end > *';
const NEVER_COVERED =
  '.colonnade-toolbar-end, .colonnade-search, .colonnade-bulk-bar, .colonnade-unseen, [data-base-ui-portal]';

/** Marks the toolbar's controls on the bar's line. CSS cannot tell on which line a wrapped item lies. */
export function useCovering(bar: RefObject<HTMLElement | null>): void {
  // After every render, since the chips come and go with the query.
  useBrowserLayoutEffect(() => {
    const element = bar.current!;
    const toolbar = element.parentElement!;
    const controls = [...toolbar.querySelectorAll(CONTROLS)].filter((each) => !each.matches(NEVER_COVERED));
    function mark(): void {
      const line = element.getBoundingClientRect();
      const boxes = controls.map((control) => [control, control.getBoundingClientRect()] as const);
      for (const [control, { top, bottom }] of boxes)
        control.toggleAttribute('data-covered', top < line.bottom && bottom > line.top);
    }
    mark();
    const observer = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(mark);
    for (const each of [toolbar, ...controls]) observer?.observe(each);
    return () => observer?.disconnect();
  });
}
