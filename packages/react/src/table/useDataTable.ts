import type { Column } from '@colonnade/columns';
import { rowIdReader, type RowId } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import type { Query, SourceReply } from '@colonnade/query';
import { useMemo } from 'react';
import { sameItems, useStable } from '../ui/hooks/useStable';
import { useColonnade } from '../ui/provider/settings';
import type { DataTableOptions } from './DataTableOptions';
import { useActions, type ActionState } from './features/actions/useActions';
import { useEditing, type EditingState } from './features/editing/useEditing';
import { useSelection, type SelectionState } from './features/selection/useSelection';
import { arrangeColumns } from './state/columnModel';
import type { Page, RowView } from './state/rows/RowView';
import { checkRowOptions, useRows } from './state/rows/useRows';
import { useLoader } from './state/rows/useSourceRows';
import { useColumns } from './state/useColumns';
import { useLayout, type LayoutState } from './state/useLayout';
import { useQuery } from './state/useQuery';

/** A table's state, for `DataTableToolbar`, `DataTableGrid`, `DataTablePager` and your own controls. */
export interface DataTableState<Row> extends TableRows<Row>, SelectionState<Row>, ActionState, EditingState<Row> {}

/** The part of a table's state on which the rest builds. */
export interface TableRows<Row> extends LayoutState {
  /** The columns, after `include` and `exclude`. */
  readonly columns: readonly Column<Row>[];
  /** The columns on show, in their order. */
  readonly shownColumns: readonly Column<Row>[];
  /** The search, filters, sort and page in force. */
  readonly query: Query;
  /** Changes part of the query. It goes back to the first page unless the change has an `offset`. */
  readonly updateQuery: (change: Query) => void;
  /** How many rows match. Where a source gives no total, how many are known so far. */
  readonly total: number;
  /** Whether rows are still being worked out or fetched. Until then the earlier rows stay in view. */
  readonly busy: boolean;
  /** @internal The search, filters and sort in force, with no page. It keeps its identity while they stay the same. */
  readonly criteria: Query;
  /** @internal Changes its identity whenever the rows may have changed: a new array, another source, a refresh. */
  readonly revision: unknown;
  /** @internal Asks any query of the table's rows or source. It keeps its identity for as long as `revision` does. */
  readonly ask: (query: Query, signal: AbortSignal) => Promise<SourceReply<Row>>;
  /** @internal Every row that matches a query, in order, a batch at a time. */
  readonly batches: (query: Query, signal: AbortSignal) => AsyncIterable<readonly Row[]>;
  /** Asks the source for the rows again. The page, the scroll position and the rows on show stay meanwhile. */
  readonly refresh: () => void;
  /** Why the source's last request failed, until it is asked again. */
  readonly error: Error | undefined;
  /** @internal Asks again for just what failed. */
  readonly retry: () => void;
  /** @internal */
  readonly options: DataTableOptions<Row>;
  /** @internal */
  readonly ctx: ResolvedContext;
  /** @internal */
  readonly view: RowView<Row>;
  /** @internal The page on show. */
  readonly page: Page;
  /** @internal The page that was asked for. It differs from `page` until a source has given its rows. */
  readonly targetPage: Page;
  /** @internal */
  readonly idOf: (row: Row) => RowId;
}

/** What every part of a table takes. */
export interface PartProps<Row> {
  /** From `useDataTable`. */
  table: DataTableState<Row>;
  /** Added to the part's classes. */
  className?: string;
}

/** Holds a table's state, so that a page can lay out the table's parts in its own way. */
export function useDataTable<Row, C extends Column<Row> = Column<Row>, const IdPath extends string = string>(
  typed: DataTableOptions<Row, C, IdPath>,
): DataTableState<Row> {
  // The ids and value types were checked at the call; from here on they are looked up at run time.
  const options = typed as unknown as DataTableOptions<Row>;
  checkRowOptions(options);
  const { rowId } = options;

  const ctx = useColonnade();
  const loading = useLoader<Row>();
  const { sample, unserved } = loading.loaded;
  const columns = useColumns(options.columns, options.rows ?? sample, options, options.source && unserved);
  const { query, updateQuery } = useQuery(columns, options);
  const layoutState = useLayout(columns, options);
  const { layout } = layoutState;
  const arranged = useMemo(() => arrangeColumns(columns, layout), [columns, layout]);
  const shownColumns = useStable(arranged, sameItems);
  const idOf = useMemo(() => rowIdReader<Row>(rowId), [rowId]);

  const basis = { options, ctx, columns, shownColumns, query, updateQuery };
  const table: TableRows<Row> = { ...layoutState, ...basis, ...useRows(basis, loading), idOf };
  return { ...table, ...useSelection(table), ...useActions(table), ...useEditing(table) };
}
