import { useMemo, useState, type PointerEvent } from 'react';
import { directionOf, followPointer, isElement, scaleOf, useStable } from '../../ui';
import { allowedWidth, type Side } from '../state/Layout';
import { moveColumn } from '../state/layoutChanges';
import type { TableState } from '../state/store';

const SLACK = 6;
const SCROLL_ZONE = 48;

interface Drag {
  id: string;
  target: { id: string; side: Side } | undefined;
}

export type ColumnGestures = ReturnType<typeof useColumnGestures>['gestures'];

/** Resizes and moves columns. A drag is the grid's own state, and the layout is told of it once, at the end. */
export function useColumnGestures<Row>({ layout, getState, changeLayout }: TableState<Row>) {
  const [resized, setResized] = useState<Record<string, number>>();
  const [drag, setDrag] = useState<Drag>();

  const gestures = useMemo(() => {
    const setWidths = (widths: Record<string, number>) =>
      changeLayout((last) => ({ widths: { ...last.widths, ...widths } }));
    return {
      /** Returns the width that it got. */
      setWidth(header: HTMLElement, id: string, width: number): number {
        setWidths({ ...stretchedBefore(header), [id]: allowedWidth(width) });
        return allowedWidth(width);
      },

      startResize(event: PointerEvent, header: HTMLElement, id: string): void {
        const perPixel = (directionOf(header) === 'rtl' ? -1 : 1) / scaleOf(header);
        const [before, start] = [stretchedBefore(header), allowedWidth(header.offsetWidth)];
        const at = (moved: number) => ({ ...before, [id]: allowedWidth(start + perPixel * moved) });
        followPointer(event, 1, {
          onMove: ({ moved }) => setResized(at(moved)),
          onEnd(last) {
            setResized(undefined);
            if (last) setWidths(at(last.moved));
          },
        });
      },

      /** A finger scrolls instead, and has the header's menu. */
      startMove(event: PointerEvent, header: HTMLElement, id: string): void {
        if (event.pointerType === 'touch') return;
        const row = header.parentElement!;
        const grid = row.closest('table')!;
        followPointer(event, SLACK, {
          onMove({ x }) {
            const { left, right } = grid.getBoundingClientRect();
            grid.scrollLeft += (Math.max(0, x - right + SCROLL_ZONE) - Math.max(0, left + SCROLL_ZONE - x)) / 2;
            setDrag({ id, target: targetAt(row, x, id) });
          },
          onEnd(end) {
            setDrag(undefined);
            const target = end && targetAt(row, end.x, id);
            if (target) changeLayout((last) => moveColumn(getState().columns, last, id, target));
          },
        });
      },
    };
  }, [getState, changeLayout]);
  return { widths: resized ? { ...layout.widths, ...resized } : layout.widths, drag: useStable(drag), gestures };
}

/** Columns that share spare room would shift under the one being resized, so those before it keep the width they have. */
function stretchedBefore(header: HTMLElement): Record<string, number> {
  const before = [...header.parentElement!.children].filter((cell) => isElement(cell));
  return Object.fromEntries(
    before
      .slice(0, before.indexOf(header))
      .filter(({ dataset, offsetWidth }) => dataset.column !== undefined && offsetWidth > Number(dataset.width) + 1)
      .map(({ dataset, offsetWidth }) => [dataset.column, offsetWidth]),
  );
}

function targetAt(row: HTMLElement, x: number, dragged: string): Drag['target'] {
  const under = [...row.querySelectorAll<HTMLElement>(':scope > [data-column]')].filter((header) => {
    const { left, right } = header.getBoundingClientRect();
    return x >= left && x < right;
  });
  const header = under.find(({ dataset }) => dataset.pin) ?? under[0];
  const id = header?.dataset.column;
  if (!header || id === undefined || id === dragged) return undefined;
  const { left, width } = header.getBoundingClientRect();
  return { id, side: x < left + width / 2 === (directionOf(row) === 'rtl') ? 'end' : 'start' };
}
