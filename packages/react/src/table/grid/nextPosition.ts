import type { KeyboardEvent } from 'react';
import { FOOT, HEAD, isBodyRow, type CellPosition } from './CellPosition';

interface Bounds {
  /** The body's rows are those from `first` up to `end`. */
  first: number;
  end: number;
  columns: number;
  hasFoot: boolean;
  rowsInView: number;
  isRtl: boolean;
  hasDetail: (row: number) => boolean;
}

/** Where a key of the WAI-ARIA grid pattern leads, or `undefined` for any other key. */
export function nextPosition(from: CellPosition, event: KeyboardEvent, bounds: Bounds): CellPosition | undefined {
  const { first, end, columns, hasFoot, rowsInView, isRtl, hasDetail } = bounds;
  const { row, col, inDetail } = from;
  const isFar = event.ctrlKey || event.metaKey;
  const inBody = (index: number) => (end > first ? Math.max(first, Math.min(end - 1, index)) : HEAD);
  const across = (step: number) => Math.max(0, Math.min(columns - 1, col + step * (isFar ? columns : 1)));
  const index = row === HEAD ? first - 1 : Math.min(row, end);

  switch (event.key) {
    case 'ArrowLeft':
    case 'ArrowRight':
      return inDetail ? from : { row, col: across((event.key === 'ArrowRight') === isRtl ? -1 : 1) };
    case 'ArrowUp':
      if (isFar && index > first) return { row: inBody(first), col };
      if (inDetail) return { row, col };
      return index > first ? { row: index - 1, col, inDetail: hasDetail(index - 1) } : { row: HEAD, col };
    case 'ArrowDown':
      if (isFar) return { row: inBody(end), col };
      if (!inDetail && isBodyRow(row) && hasDetail(row)) return { row, col, inDetail: true };
      if (index + 1 < end) return { row: index + 1, col };
      return hasFoot ? { row: FOOT, col } : from;
    case 'Home':
      return { row: isFar ? HEAD : row, col: 0 };
    case 'End':
      return { row: isFar ? inBody(end) : row, col: columns - 1 };
    case 'PageUp':
      return row === HEAD ? from : { row: inBody(index - rowsInView), col };
    case 'PageDown':
      return row === FOOT ? from : { row: inBody(index + rowsInView), col };
    default:
      return undefined;
  }
}
