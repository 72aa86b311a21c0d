import type { KeyboardEvent } from 'react';
import { FOOT, HEAD, isBodyRow, type Position } from './Position';

export interface Bounds {
  /** The body's rows are those from `first` up to `end`. */
  first: number;
  end: number;
  lanes: number;
  hasFoot: boolean;
  rowsInView: number;
  isRtl: boolean;
  hasDetail: (row: number) => boolean;
}

/** Where a key of the WAI-ARIA grid pattern leads, or `undefined` for any other key. */
export function nextPosition(from: Position, event: KeyboardEvent, bounds: Bounds): Position | undefined {
  const { first, end, lanes, hasFoot, rowsInView, isRtl, hasDetail } = bounds;
  const { row, lane, inDetail } = from;
  const isFar = event.ctrlKey || event.metaKey;
  const inBody = (index: number) => (end > first ? Math.max(first, Math.min(end - 1, index)) : HEAD);
  const across = (step: number) => Math.max(0, Math.min(lanes - 1, lane + step * (isFar ? lanes : 1)));
  const index = row === HEAD ? first - 1 : Math.min(row, end);

  switch (event.key) {
    case 'ArrowLeft':
    case 'ArrowRight':
      return inDetail ? from : { row, lane: across((event.key === 'ArrowRight') === isRtl ? -1 : 1) };
    case 'ArrowUp':
      if (isFar && index > first) return { row: inBody(first), lane };
      if (inDetail) return { row, lane };
      return index > first ? { row: index - 1, lane, inDetail: hasDetail(index - 1) } : { row: HEAD, lane };
    case 'ArrowDown':
      if (isFar) return { row: inBody(end), lane };
      if (!inDetail && isBodyRow(row) && hasDetail(row)) return { row, lane, inDetail: true };
      if (index + 1 < end) return { row: index + 1, lane };
      return hasFoot ? { row: FOOT, lane } : from;
    case 'Home':
      return { row: isFar ? HEAD : row, lane: 0 };
    case 'End':
      return { row: isFar ? inBody(end) : row, lane: lanes - 1 };
    case 'PageUp':
      return row === HEAD ? from : { row: inBody(index - rowsInView), lane };
    case 'PageDown':
      return row === FOOT ? from : { row: inBody(index + rowsInView), lane };
    default:
      return undefined;
  }
}
