import { columnOf, lettersOf, rowOf } from '../workbook/cellReference';

/** A rectangle of cells, counted from 1, with its edges included. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export function areaOf(reference: string | undefined): Area {
  const [from = '', to = from] = (reference ?? '').split(':');
  return { top: rowOf(from), left: columnOf(from), bottom: rowOf(to), right: columnOf(to) };
}

export function areaText({ top, left, bottom, right }: Area, lock = ''): string {
  return `${lock}${lettersOf(left)}${lock}${top}:${lock}${lettersOf(right)}${lock}${bottom}`;
}

export function holds(area: Area, line: number, column: number): boolean {
  return line >= area.top && line <= area.bottom && column >= area.left && column <= area.right;
}

export function overlaps(a: Area, b: Area): boolean {
  return a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;
}

export function union(a: Area, b: Area): Area {
  const [top, left] = [Math.min(a.top, b.top), Math.min(a.left, b.left)];
  return { top, left, bottom: Math.max(a.bottom, b.bottom), right: Math.max(a.right, b.right) };
}
