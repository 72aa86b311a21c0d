import { useState, type PointerEvent } from 'react';
import { directionOf } from '../../ui/hooks/dom';
import { followPointer } from '../../ui/hooks/followPointer';
import { useStable } from '../../ui/hooks/useStable';
import type { Side } from '../state/Layout';
import { moveColumn } from '../state/layoutChanges';
import type { DataTableState } from '../useDataTable';

const SLACK = 6;
const SCROLL_ZONE = 48;

interface Drag {
  id: string;
  target: { id: string; side: Side } | undefined;
}

/** Moves a column by dragging its header. A finger scrolls instead, and has the header's menu. */
export function useColumnDrag<Row>({ columns, layout, updateLayout }: DataTableState<Row>) {
  const [drag, setDrag] = useState<Drag>();

  function start(event: PointerEvent, header: HTMLElement, id: string): void {
    if (event.pointerType === 'touch') return;
    const row = header.parentElement!;
    const grid = row.closest('table')!;
    followPointer(event, SLACK, {
      onMove({ x }) {
        const { left, right } = grid.getBoundingClientRect();
        grid.scrollLeft += (Math.max(0, x - right + SCROLL_ZONE) - Math.max(0, left + SCROLL_ZONE - x)) / 2;
        setDrag({ id, target: targetAt(row, x, id) });
      },
      onEnd(last) {
        setDrag(undefined);
        const target = last && targetAt(row, last.x, id);
        if (target) updateLayout(moveColumn(columns, layout, id, target));
      },
    });
  }
  return { drag: useStable(drag), start };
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
