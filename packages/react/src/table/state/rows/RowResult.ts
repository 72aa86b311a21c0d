import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import type { Query, SourceReply, Total } from '@colonnade/query';

/** Where a page starts, and how many rows it has room for. */
export interface Page {
  offset: number;
  size: number;
}

/** What is known of the rows that match a query. */
export interface RowSummary {
  /** How many rows match. While `counting`, how many are known so far. */
  total: number;
  counting: boolean;
  /** How many lines there are to page through, where those are not the rows: groups, or a tree. */
  lines?: number;
  /** Whether more is on its way. The rows may be those of an earlier query. */
  busy: boolean;
  /** The criteria that these rows answer. They keep their identity while they stay the same. */
  criteria: Query | undefined;
  /** By column id, the totals of all matching rows. `undefined` while they are being worked out. */
  totals?: Readonly<Record<string, Total>> | undefined;
}

/** The matching rows in order, from an array or a source. Only a row model reads them. */
export interface RowResult<Row> extends RowSummary {
  /** `undefined` for a row that is not ready yet. */
  rowAt(offset: number): Row | undefined;
  want?: ((start: number, end: number) => void) | undefined;
}

export const NO_ROWS_YET: RowResult<never> = {
  total: 0,
  counting: true,
  rowAt: () => undefined,
  busy: true,
  criteria: undefined,
};

/** What a table wants of its rows, wherever they are. */
export interface RowsWanted<Row> {
  columns: readonly Column<Row>[];
  criteria: Query;
  /** `undefined` for a scrolling grid. */
  page: Page | undefined;
  /** The ids of the shown columns that have a total. */
  totals: readonly string[];
  ctx: ResolvedContext;
}

export type Ask<Row> = (query: Query, signal: AbortSignal) => Promise<SourceReply<Row>>;

/** The ways to reach rows other than those on show. */
export interface RowAccess<Row> {
  /** Changes its identity whenever the rows may have changed: a new array, another source, a refresh. */
  revision: unknown;
  /** For a source, it changes when the rows are others altogether. */
  origin?: unknown;
  /** Asks any query. It keeps its identity for as long as `revision` does. */
  ask: Ask<Row>;
  /** Every row that matches a query, in order, a batch at a time. */
  batches: (query: Query, signal: AbortSignal) => AsyncIterable<readonly Row[]>;
}
