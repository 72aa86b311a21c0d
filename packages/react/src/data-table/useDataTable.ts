import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { queryRows, type Query, type QueryResult } from '@colonnade/query';
import { useEffect, useMemo } from 'react';
import { useActions, type ActionState } from '../actions/useActions';
import { arrangeColumns } from '../layout/arrangeColumns';
import { useLayout, type LayoutState } from '../layout/useLayout';
import { useColonnade } from '../provider/useColonnade';
import { rowIdReader, type RowId } from '../rows/rowIdReader';
import type { RowView } from '../rows/RowView';
import { useEngineView } from '../rows/useEngineView';
import { useSelection, type SelectionState } from '../selection/useSelection';
import { useStable } from '../state/useStable';
import type { DataTableOptions } from './DataTableOptions';
import { useColumns } from './useColumns';
import { useQuery } from './useQuery';

/** A table's state, for `DataTableToolbar`, `DataTableGrid`, `DataTablePager` and your own controls. */
export interface DataTableState<Row> extends TableRows<Row>, SelectionState<Row>, ActionState {}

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
  /** How many rows match. */
  readonly total: number;
  /** Whether rows are still being worked out. Until then the earlier rows stay in view. */
  readonly busy: boolean;
  /** @internal The search, filters and sort in force, with no page. It keeps its identity while they stay the same. */
  readonly criteria: Query;
  /** @internal Changes its identity whenever the rows may have changed: a new array, another source, a refresh. */
  readonly revision: unknown;
  /** @internal Asks any query of the table's rows or source. It keeps its identity for as long as `revision` does. */
  readonly ask: (query: Query, signal: AbortSignal) => Promise<QueryResult<Row>>;
  /** @internal Every row that matches a query, in order, a batch at a time. */
  readonly batches: (query: Query, signal: AbortSignal) => AsyncIterable<readonly Row[]>;
  /** Asks the source for the rows again. */
  readonly refresh: () => void;
  /** @internal */
  readonly options: DataTableOptions<Row>;
  /** @internal */
  readonly ctx: ResolvedContext;
  /** @internal */
  readonly view: RowView<Row>;
  /** @internal */
  readonly page: { offset: number; size: number };
  /** @internal */
  readonly idOf: (row: Row) => RowId;
}

/** What every part of a table takes. */
export interface PartProps<Row> {
  /** From `useDataTable`. */
  table: DataTableState<Row>;
  className?: string;
}

const DEFAULT_PAGE_SIZE = 25;

/** Holds a table's state, so that a page can lay out the table's parts in its own way. */
export function useDataTable<Row, C extends Column<Row> = Column<Row>, const IdPath extends string = string>(
  typed: DataTableOptions<Row, C, IdPath>,
): DataTableState<Row> {
  // The ids and value types were checked at the call; from here on they are looked up at run time.
  const options = typed as unknown as DataTableOptions<Row>;
  const { rows, rowId, pageSizes } = options;
  if (!Array.isArray(rows))
    throw new TypeError('Colonnade: rows must be an array. While loading, pass rows={data ?? []}.');

  const ctx = useColonnade();
  const columns = useColumns(options.columns, rows, options);
  const { query, updateQuery } = useQuery(columns, options);
  const layoutState = useLayout(columns, options);
  const { layout } = layoutState;
  const arranged = useMemo(() => arrangeColumns(columns, layout), [columns, layout]);
  const shownColumns = useStable(arranged, (a, b) => a.length === b.length && a.every((each, at) => each === b[at]));
  const idOf = useMemo(() => rowIdReader<Row>(rowId), [rowId]);

  const size = query.limit || (pageSizes?.includes(DEFAULT_PAGE_SIZE) === false && pageSizes[0]) || DEFAULT_PAGE_SIZE;
  const wanted = options.paging === 'scroll' ? 0 : (query.offset ?? 0);
  const view = useEngineView(columns, rows, query, ctx, wanted + size);
  const offset = Math.floor((view.counting ? wanted : Math.min(wanted, Math.max(0, view.total - 1))) / size) * size;
  // With no rows the page is kept: they may be on their way.
  const pastTheEnd = !view.busy && view.total > 0 && wanted >= view.total;
  useEffect(() => {
    if (pastTheEnd) updateQuery({ offset });
  }, [pastTheEnd, offset, updateQuery]);

  const criteria = useStable({ search: query.search, filters: query.filters, sort: query.sort });
  const asking = useMemo(
    () => ({
      revision: rows,
      ask: async (asked: Query) => queryRows(columns, rows, asked, ctx),
      async *batches(asked: Query) {
        yield queryRows(columns, rows, asked, ctx).rows;
      },
      refresh() {},
    }),
    [columns, rows, ctx],
  );

  const table: TableRows<Row> = {
    ...asking,
    criteria,
    ...layoutState,
    columns,
    shownColumns,
    query,
    updateQuery,
    total: view.total,
    busy: view.busy,
    options,
    ctx,
    view,
    page: { offset, size },
    idOf,
  };
  return { ...table, ...useSelection(table), ...useActions(table) };
}
