import type { Column } from '@colonnade/columns';
import type { Query } from '@colonnade/query';
import { useInsertionEffect, useState, type Ref } from 'react';
import { onDemand } from '../ui';
import type { ActionOptions } from './features/actions/Action';
import { useActions } from './features/actions/useActions';
import { useDetails, type DetailOptions } from './features/details/useDetails';
import type { EditingOptions } from './features/editing/EditingOptions';
import { useEditing } from './features/editing/useEditing';
import { filesFeature, type FileOptions } from './features/files/FileControls';
import { filtersFeature, type FilterOptions } from './features/filters/FilterBar';
import { useGrouping, type GroupingOptions } from './features/grouping/useGrouping';
import { useHandle, type DataTableHandle } from './features/handle/useHandle';
import { looksFeature, type LookOptions } from './features/looks/looksFeature';
import { useRowOrder, type OrderOptions } from './features/order/useRowOrder';
import { useSelection, type SelectionOptions, type SelectionState } from './features/selection/useSelection';
import { viewsFeature } from './features/views/LayoutControls';
import type { Feature, GridHandle } from './grid/Feature';
import type { TableState } from './state/store';
import type { TableOptions } from './state/TableOptions';
import type { LayoutState } from './state/useLayout';
import { useTable } from './state/useTable';

const Records = onDemand(() => import('./RecordsDialog'), 'RecordsDialog');

/** What `useDataTable` and `DataTable` take. */
export interface DataTableOptions<Row, C extends Column<Row> = Column<Row>, IdPath extends string = string>
  extends
    TableOptions<Row, C, IdPath>,
    DetailOptions<NoInfer<Row>>,
    LookOptions<Row, C>,
    FilterOptions,
    OrderOptions,
    GroupingOptions,
    SelectionOptions<NoInfer<Row>>,
    EditingOptions<Row, C>,
    FileOptions<NoInfer<Row>>,
    ActionOptions<NoInfer<Row>> {}

/** A table's state, for `DataTableToolbar`, `DataTableGrid`, `DataTablePager` and your own controls. */
export interface DataTableState<Row> extends LayoutState, SelectionState<Row>, DataTableHandle<Row> {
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
  /** The `error` prop, or why the source's last request failed until it is asked again. */
  readonly error: Error | undefined;
}

/** What a `DataTableState` really holds. The parts see all of it. */
export interface WholeTable extends TableState<unknown> {
  features: readonly Feature<unknown>[];
  gridRef: Ref<GridHandle<unknown>>;
}

/** The table and its grid as they were last rendered, for event handlers and for work that outlasts a render. */
class Latest {
  private state!: TableState<unknown, DataTableOptions<unknown>>;
  private grid: GridHandle<unknown> | undefined;
  readonly getState = () => this.state;
  readonly getGrid = () => this.grid;
  readonly setState = (state: Latest['state']) => {
    this.state = state;
  };
  // React clears a ref between two renders, when an editor that loses the focus may still need the grid.
  readonly gridRef = (grid: GridHandle<unknown> | null) => {
    this.grid = grid ?? this.grid;
  };
}

/** Holds a table's state, so that a page can lay out the table's parts in its own way. */
export function useDataTable<Row, C extends Column<Row> = Column<Row>, const IdPath extends string = string>(
  props: DataTableOptions<Row, C, IdPath>,
): DataTableState<Row> {
  // The ids and value types were checked at the call; from here on they are looked up at run time.
  const options = props as unknown as DataTableOptions<unknown>;
  const [latest] = useState(() => new Latest());
  const { getState, getGrid, gridRef } = latest;

  const grouping = useGrouping<unknown, DataTableOptions<unknown>>({
    ...useTable<unknown, DataTableOptions<unknown>>(options),
    getState,
  });
  const editing = useEditing(grouping.table, getGrid);
  const table = { ...grouping.table, rows: editing.rows };
  useInsertionEffect(() => latest.setState(table));
  const selection = useSelection(table, getGrid);
  const own = [
    filtersFeature,
    looksFeature(options),
    useRowOrder(table, getGrid),
    selection.feature,
    useDetails(table),
    editing.feature,
    useActions(table, selection),
    viewsFeature,
    filesFeature(table, selection.state),
  ];

  const features = grouping.among(own, { table, selected: selection.forGroups, getGrid, Records });

  const handle = useHandle(table, getGrid, grouping.reveal);
  const { total, busy } = table.result;
  const whole: WholeTable & DataTableState<unknown> = {
    ...table,
    ...selection.state,
    ...handle,
    total,
    busy,
    features,
    gridRef,
  };
  return whole as DataTableState<unknown> as DataTableState<Row>;
}
