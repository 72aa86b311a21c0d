import { useState, type RefObject } from 'react';
import { useBrowserLayoutEffect } from '../state/useBrowserLayoutEffect';
import { sameData } from '@colonnade/columns/internal';

/** What the grid's element measures. It is unknown on a server, and in a page with no layout. */
export interface GridBox {
  width: number;
  font: string;
  cellPadding: number;
}

export function useGridBox(grid: RefObject<HTMLElement | null>): GridBox | undefined {
  const [box, setBox] = useState<GridBox>();
  useBrowserLayoutEffect(() => {
    const element = grid.current;
    if (!element || typeof ResizeObserver === 'undefined') return undefined;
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
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [grid]);
  return box;
}
