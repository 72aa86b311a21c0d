/* oxlint-disable jsx-a11y/prefer-tag-over-role -- Positioned rows are not laid out as a table. */
import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef, type ReactNode } from 'react';
import { COLUMN_WIDTH, ROW_HEIGHT, SIZE } from './layout.ts';

const rowStyle = { display: 'flex', height: ROW_HEIGHT, lineHeight: `${ROW_HEIGHT}px`, background: 'white' };
export const cellStyle = { width: COLUMN_WIDTH, overflow: 'hidden', whiteSpace: 'nowrap', textOverflow: 'ellipsis' };

export function VirtualRow({ index, children }: { index: number; children: ReactNode }) {
  return (
    <div role="row" aria-rowindex={index + 2} style={{ ...rowStyle, position: 'absolute', top: index * ROW_HEIGHT }}>
      {children}
    </div>
  );
}

interface VirtualRowsProps {
  count: number;
  header: ReactNode;
  renderRow: (index: number) => ReactNode;
}

/** The markup that TanStack Table leaves to its user. */
export function VirtualRows({ count, header, renderRow }: VirtualRowsProps) {
  const scroller = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- The benchmark is built without React Compiler.
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
  });

  return (
    <div ref={scroller} role="grid" aria-rowcount={count + 1} style={{ ...SIZE, overflow: 'auto' }}>
      <div role="row" aria-rowindex={1} style={{ ...rowStyle, position: 'sticky', top: 0, zIndex: 1 }}>
        {header}
      </div>
      <div style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index }) => renderRow(index))}
      </div>
    </div>
  );
}
