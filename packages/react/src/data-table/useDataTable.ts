import type { Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import type { Query } from '@colonnade/query';
import { useEffect, useMemo } from 'react';
import { useColonnade } from '../provider/useColonnade';
import { rowIdReader } from '../rows/rowIdReader';
import type { RowView } from '../rows/RowView';
import { useEngineView } from '../rows/useEngineView';
import type { DataTableOptions } from './DataTableOptions';
import { useColumns } from './useColumns';
import { useQuery } from './useQuery';

/** A table's state, for `DataTableToolbar`, `DataTableGrid`, `DataTablePager` and your own controls. */
export interface DataTableState<Row> {
  /** The columns, after `include` and `exclude`. */
  readonly columns: readonly Column<Row>[];
  /** The search, filters, sort and page in force. */
  readonly query: Query;
  /** Changes part of the query. It goes back to the first page unless the change has an `offset`. */
  readonly updateQuery: (change: Query) => void;
  /** How many rows match. */
  readonly total: number;
  /** Whether rows are still being worked out. Until then the earlier rows stay in view. */
  readonly busy: boolean;
  /** @internal */
  readonly options: DataTableOptions<Row>;
  /** @internal */
  readonly ctx: ResolvedContext;
  /** @internal */
  readonly view: RowView<Row>;
  /** @internal */
  readonly page: { offset: number; size: number };
  /** @internal */
  readonly idOf: (row: Row) => string;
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

  return {
    columns,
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
}
