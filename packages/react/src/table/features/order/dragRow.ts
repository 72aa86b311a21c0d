import type { PointerEvent } from 'react';
import { followPointer, windowOf } from '../../../ui';

const SLACK = 4;
const SCROLL_ZONE = 32;

interface RowDrag {
  onOver: (index: number) => void;
  /** Gets no index when the drag was called off. */
  onDrop: (index: number | undefined) => void;
}

/** The index of the mounted row at a height on the screen, or of the nearest. */
function indexAt(grid: HTMLTableElement, y: number): number {
  const rows = [...grid.querySelectorAll<HTMLElement>(':scope > tbody > [data-index]:not([data-parked])')];
  return Number((rows.find((row) => row.getBoundingClientRect().bottom > y) ?? rows.at(-1))?.dataset.index);
}

const pastEdges = (y: number, top: number, bottom: number) =>
  Math.max(0, y - bottom + SCROLL_ZONE) - Math.max(0, top + SCROLL_ZONE - y);

/** Follows a pointer over a grid's rows. Near an edge of the grid or of the window, it scrolls. */
export function dragRow(down: PointerEvent, grid: HTMLTableElement, { onOver, onDrop }: RowDrag): void {
  const view = windowOf(grid);
  let [y, frame, index] = [0, 0, 0];

  function follow(): void {
    if (!grid.isConnected) return;
    const top = grid.tHead!.getBoundingClientRect().bottom;
    const bottom = grid.tFoot?.getBoundingClientRect().top ?? grid.getBoundingClientRect().bottom;
    onOver((index = indexAt(grid, Math.max(top, Math.min(bottom - 2, y)))));
    grid.scrollBy(0, pastEdges(y, top, bottom) / 2);
    const beyond = pastEdges(y, 0, view.innerHeight) / 2;
    if (beyond < 0 ? top < 0 : bottom > view.innerHeight) view.scrollBy(0, beyond);
    frame = view.requestAnimationFrame(follow);
  }

  followPointer(down, SLACK, {
    onMove(place) {
      view.cancelAnimationFrame(frame);
      y = place.y;
      follow();
    },
    onEnd(last) {
      view.cancelAnimationFrame(frame);
      onDrop(last && index);
    },
  });
}
