import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import type { Query } from '@colonnade/query';
import type { Ask } from './askSource';
import type { Page, RowView } from './RowView';

/** What a table wants of its rows, wherever they are. */
export interface RowsWanted<Row> {
  columns: readonly Column<Row>[];
  criteria: Query;
  /** `undefined` for a scrolling grid. */
  page: Page | undefined;
  /** The shown columns that have a total. */
  totals: readonly Column<Row>[];
  ctx: ResolvedContext;
}

/** What rows in memory and rows from a source both give. `TableRows` says what each member means. */
export interface RowAccess<Row> {
  view: RowView<Row>;
  /** The page that the view holds, where it holds only one. */
  shownPage: Page | undefined;
  error: Error | undefined;
  revision: unknown;
  ask: Ask<Row>;
  batches: (query: Query, signal: AbortSignal) => AsyncIterable<readonly Row[]>;
  refresh: () => void;
  retry: () => void;
}
