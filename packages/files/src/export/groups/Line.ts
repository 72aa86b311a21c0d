import type { Column } from '@colonnade/columns';
import type { Total } from '@colonnade/columns/internal';
import type { Figures, Group, Grouping, PivotCell } from '@colonnade/query';

/** A grouped screen, as an export reads it. */
export interface GroupWalk<Row> {
  groupBy: readonly Grouping[];
  pivotBy: readonly Grouping[];
  /** All columns, since a grouped one may be hidden. */
  columns: readonly Column<Row>[];
  /** Its cells are the reply's `pivot`. */
  root: Figures & { cells?: PivotCell[] };
  /** One level in order, with its totals and cells. */
  groups(inGroup: unknown[]): AsyncIterable<readonly Group[]>;
  /** An innermost group's rows in order. */
  records(inGroup: unknown[]): AsyncIterable<readonly Row[]>;
  isOpen(path: unknown[]): boolean;
}

/** Where a line is in an outline. */
export interface Place {
  /** From 0. */
  depth: number;
  /** Whether something above it is closed. */
  isHidden: boolean;
  /** Whether it has lines below it, and is closed. */
  isCollapsed: boolean;
}

/** A record in an outline. */
export interface TreeLine<Row> extends Place {
  row: Row;
}

/** A group's line, or the last line. */
export interface FigureLine extends Place {
  /** The first cells. */
  labels: readonly string[];
  /** The cells after those. */
  figures: readonly (Total[number] | undefined)[];
  role: 'group' | 'total' | undefined;
}

export type Line<Row> = TreeLine<Row> | FigureLine;

/** A cell holds one number, so totals in several currencies take a line for each. */
export function figureLines<Row>(
  line: Omit<FigureLine, 'figures'>,
  columns: readonly Column<Row>[],
  totals: readonly (Total | undefined)[],
): FigureLine[] {
  const priced = totals.map((total = [], at) => columns[at]!.type.unit && total.some(({ currency }) => currency));
  const codes = totals.flatMap((total = [], at) => (priced[at] ? total.map(({ currency = '' }) => currency) : []));
  const currencies = codes.length > 0 ? [...new Set(codes)].toSorted() : [''];
  return currencies.map((code, nth) => ({
    ...line,
    // An outline's button belongs to the line just above its rows.
    isCollapsed: line.isCollapsed && nth === currencies.length - 1,
    figures: totals.map((total = [], at) =>
      priced[at] ? total.find(({ currency = '' }) => currency === code) : nth === 0 ? total[0] : undefined,
    ),
  }));
}
