import type { Column, ColumnSelection, RowId } from '@colonnade/columns';
import type { ExistingPath } from '@colonnade/columns/internal';
import type { Query, RowSource } from '@colonnade/query';
import type { ReactNode } from 'react';
import type { CellErrorHandler } from '../../values/cells/CellContent';
import type { CellRenderers, HeaderRenderers } from '../../values/cells/CellProps';
import type { Layout } from './Layout';
import type { TreeOptions } from './nesting/Nest';

/** The options that every table has. Each feature adds its own. */
export interface TableOptions<
  Row,
  C extends Column<Row> = Column<Row>,
  IdPath extends string = string,
> extends ColumnSelection<NoInfer<C>['id']> {
  /** Names the table for screen readers. */
  label: string;
  /** Inferred from the rows when left out. */
  columns?: readonly (C & Column<Row>)[];
  /** Every row. The table never changes them; to show a change, pass a new array with new objects for changed rows. */
  rows?: readonly Row[] | undefined;
  /** Says that you are fetching `rows`. Those that there are stay in view. By default, whether `rows` is `undefined`. */
  loading?: boolean | undefined;
  /** Why your fetch failed: an `Error`, an object with a `message`, or text. It is shown above the rows. */
  error?: unknown;
  /** Adds a Retry button to `error`. */
  onRetry?: (() => unknown) | undefined;
  /** Fetches the rows, in place of `rows`. It may be written inline: a new function alone fetches nothing again. */
  source?: RowSource<Row>;
  /** Plain data that `source` depends on, such as a customer's id. The rows are fetched again when it changes. */
  sourceKey?: unknown;
  /** A path, a list of them, or a function that identifies a row. By default `id`, and without one the row object itself. */
  rowId?:
    | ExistingPath<NoInfer<Row>, IdPath>
    | readonly (IdPath extends unknown ? ExistingPath<NoInfer<Row>, IdPath> : never)[]
    | ((row: NoInfer<Row>) => RowId);
  /** Shows the rows as a tree, by the id of each one's parent or by its list of children. */
  tree?: TreeOptions | undefined;
  /** The search, filters, sort and page, when you keep them. */
  query?: Query;
  /** The search, filters, sort and page to start with, when the table keeps them. */
  defaultQuery?: Query;
  /** Called with the whole new query on each change. */
  onQueryChange?: (query: Query) => void;
  /** The columns' order, widths, pinning and visibility, and the density, when you keep them. */
  layout?: Layout;
  /** The layout to start with and to reset to, when the table keeps it. */
  defaultLayout?: Layout;
  /** Called with the whole new layout on each change. */
  onLayoutChange?: (layout: Layout) => void;
  /** Remembers the layout and named views in `localStorage`, under `colonnade:<storageKey>`. A given `layout` wins. */
  storageKey?: string;
  /** Turn pages (the default), or scroll through all rows with only those in view mounted. */
  paging?: 'pages' | 'scroll';
  /** The page sizes to offer. */
  pageSizes?: readonly number[];
  /** Custom cells, by column id. */
  cells?: NoInfer<CellRenderers<Row, C>>;
  /** Custom headers, by column id. */
  headers?: NoInfer<HeaderRenderers<Row, C>>;
  /** Shown when there are no rows at all. */
  emptyText?: ReactNode;
  /** Called when an accessor, format or custom cell throws. By default the error goes to the console. */
  onCellError?: CellErrorHandler<NoInfer<Row>>;
}
