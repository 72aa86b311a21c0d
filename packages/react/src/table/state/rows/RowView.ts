import type { Total } from '@colonnade/columns/internal';
import type { Query } from '@colonnade/query';

/** Where a page starts, and how many rows it has room for. */
export interface Page {
  offset: number;
  size: number;
}

/** The rows that match a query, in order. The grid reads them by position and does not know where they come from. */
export interface RowView<Row> {
  /** How many rows match. While `counting`, how many are known so far. */
  total: number;
  counting: boolean;
  /** `undefined` for a row that is not ready yet. */
  rowAt(index: number): Row | undefined;
  /** Whether more is on its way. The rows may be those of an earlier query. */
  busy: boolean;
  /** The search, filters and sort that these rows answer. It keeps its identity while they stay the same. */
  criteria: Query | undefined;
  /** By column id, the totals of all matching rows. `undefined` while they are being worked out. */
  totals?: Readonly<Record<string, Total>> | undefined;
  /** A scrolling grid says which rows it has mounted, for a view that has to fetch them. */
  want?: ((start: number, end: number) => void) | undefined;
}

/** Before the first answer. */
export const NO_ROWS_YET: RowView<never> = {
  total: 0,
  counting: true,
  rowAt: () => undefined,
  busy: true,
  criteria: undefined,
};
