import type { Column, ColumnSelection, RowId } from '@colonnade/columns';
import type { ExistingPath } from '@colonnade/columns/internal';
import type { Query, RowSource } from '@colonnade/query';
import type { ReactNode } from 'react';
import type { CellErrorHandler } from '../values/cells/CellContent';
import type { CellRenderers, HeaderRenderers } from '../values/cells/CellProps';
import type { ActionOptions } from './features/actions/useActions';
import type { EditingOptions } from './features/editing/EditingOptions';
import type { FileOptions } from './features/files/FileOptions';
import type { SelectionOptions } from './features/selection/useSelection';
import type { LayoutOptions } from './state/useLayout';

/** What `useDataTable` and `DataTable` take. */
export interface DataTableOptions<Row, C extends Column<Row> = Column<Row>, IdPath extends string = string>
  extends
    ColumnSelection<NoInfer<C>['id']>,
    LayoutOptions,
    SelectionOptions,
    EditingOptions<Row, C>,
    FileOptions<NoInfer<Row>>,
    ActionOptions<NoInfer<Row>> {
  /** Names the table for screen readers. */
  label: string;
  /** Inferred from the rows when left out. */
  columns?: readonly (C & Column<Row>)[];
  /** Every row. The table never changes them; to show a change, pass a new array with new objects for changed rows. */
  rows?: readonly Row[];
  /** Fetches the rows, in place of `rows`. It may be written inline: a new function alone fetches nothing again. */
  source?: RowSource<Row>;
  /** Plain data that `source` depends on, such as a customer's id. The rows are fetched again when it changes. */
  sourceKey?: unknown;
  /** A path or a function that identifies a row. By default `id`, and without one the row object itself. */
  rowId?: ExistingPath<NoInfer<Row>, IdPath> | ((row: NoInfer<Row>) => RowId);
  /** The search, filters, sort and page, when you keep them. */
  query?: Query;
  /** The search, filters, sort and page to start with, when the table keeps them. */
  defaultQuery?: Query;
  /** Called with the whole new query on each change. */
  onQueryChange?: (query: Query) => void;
  /** Turn pages (the default), or scroll through all rows with only those in view mounted. */
  paging?: 'pages' | 'scroll';
  /** The page sizes to offer. */
  pageSizes?: readonly number[];
  /** Custom cells, by column id. */
  cells?: NoInfer<CellRenderers<Row, C>>;
  /** Custom headers, by column id. */
  headers?: NoInfer<HeaderRenderers<Row, C>>;
  /** Makes each row a link. A row with no address stays plain. */
  rowHref?: (row: NoInfer<Row>) => string | null | undefined;
  /** Gives each row a panel that opens below it. */
  rowDetail?: (row: NoInfer<Row>) => ReactNode;
  /** Shown when there are no rows at all. */
  emptyText?: ReactNode;
  /** Hears of an accessor, format or custom cell that threw. By default the error goes to the console. */
  onCellError?: CellErrorHandler<NoInfer<Row>>;
}
