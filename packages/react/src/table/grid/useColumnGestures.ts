import { useMemo, useState, type PointerEvent } from 'react';
import { followPointer, isElement, useStable } from '../../ui';
import { allowedWidth, type Side } from '../state/Layout';
import type { TableState } from '../state/store';
import { withGestures } from './withGestures';

const SLACK = 6;

export interface Drag {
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
        const before = stretchedBefore(header);
        const drag = withGestures((code) => code.resizeColumn(header, id, before, setResized, setWidths));
        followPointer(event, 1, drag);
      },

      /** A finger scrolls instead, and has the header's menu. */
      startMove(event: PointerEvent, header: HTMLElement, id: string): void {
        if (event.pointerType === 'touch') return;
        const drag = withGestures((code) => code.dragColumn(header, id, setDrag, getState));
        followPointer(event, SLACK, drag);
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
