import { sameData } from '@colonnade/columns/internal';
import { useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { useBrowserLayoutEffect, watchSizes, windowOf } from '../../ui';

/** What the grid's element measures. It is unknown on a server, and in a page with no layout. */
export interface GridBox {
  width: number;
  font: string;
  cellPadding: number;
}

/** It measures again when the grid's size or `density` changes. */
export function useGridBox(grid: RefObject<HTMLElement | null>, density: unknown): GridBox | undefined {
  const [box, setBox] = useState<GridBox>();
  useBrowserLayoutEffect(() => {
    const element = grid.current;
    if (!element || !windowOf(element).ResizeObserver) return undefined;
    const view = windowOf(element);
    const measure = () => {
      if (element.clientWidth === 0) return;
      const style = getComputedStyle(element);
      const next = {
        width: element.clientWidth,
        font: `${style.fontSize} ${style.fontFamily}`,
        cellPadding: parseFloat(style.getPropertyValue('--_cell-padding')) || 12,
      };
      setBox((last) => (sameData(last, next) ? last : next));
    };
    // Still before the first paint, but apart from the task that mounted the grid, which layout would make twice as long.
    const frame = view.requestAnimationFrame(() => flushSync(measure));
    const stop = watchSizes([element], measure);
    return () => {
      view.cancelAnimationFrame(frame);
      stop();
    };
  }, [grid, density]);
  return box;
}
