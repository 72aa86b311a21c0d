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

/** `A1` for one cell, and `A1:B2` for more. */
export function referenceOf(area: Area): string {
  return area.top === area.bottom && area.left === area.right ? lettersOf(area.left) + area.top : areaText(area);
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

/** What is left of an area around a hole. */
export function without(area: Area, hole: Area): Area[] {
  if (!overlaps(area, hole)) return [area];
  const beside = { ...area, top: Math.max(area.top, hole.top), bottom: Math.min(area.bottom, hole.bottom) };
  return [
    { ...area, bottom: hole.top - 1 },
    { ...beside, right: hole.left - 1 },
    { ...beside, left: hole.right + 1 },
    { ...area, top: hole.bottom + 1 },
  ].filter(({ top, left, bottom, right }) => top <= bottom && left <= right);
}

/** Finds the area that holds a cell, for cells asked about from the top down. A sheet may have one on every row. */
export function sweep(areas: readonly Area[]): (line: number, column: number) => Area | undefined {
  const below = [...areas].sort((a, b) => b.top - a.top);
  let crossing: Area[] = [];
  let reached = 0;
  return (line, column) => {
    if (line > reached) {
      while (below.length > 0 && below.at(-1)!.top <= line) crossing.push(below.pop()!);
      crossing = crossing.filter(({ bottom }) => bottom >= line);
      reached = line;
    }
    return crossing.find((area) => holds(area, line, column));
  };
}
