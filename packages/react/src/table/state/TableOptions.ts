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
  /**
   * Every row. The table never changes them; to show a change, pass a new array with new objects for changed rows.
   *
   * Rows may change as often as you like. An open editor stays, and rows inserted above a scrolled view do not move it.
   * New rows keep the page, unless it no longer exists. `undefined` shows placeholder rows.
   */
  rows?: readonly Row[] | undefined;
  /** Says that you are fetching `rows`. Those that there are stay in view. By default, whether `rows` is `undefined`. */
  loading?: boolean | undefined;
  /** Why your fetch failed: an `Error`, an object with a `message`, or text. It is shown above the rows. */
  error?: unknown;
  /** Adds a Retry button to `error`. */
  onRetry?: (() => unknown) | undefined;
  /**
   * Fetches the rows, in place of `rows`. It may be written inline: a new function alone fetches nothing again.
   *
   * - A change of search or filters is sent after 250 ms of quiet. A sort or a page is sent at once.
   * - A request that is superseded is aborted, and its reply is ignored even if the source ignores the signal.
   * - The first load shows a skeleton. After that the old rows stay, marked busy, until the new ones come.
   * - A page past the end goes back to the last one. With no total it tries the page before, and then the first.
   * - A rejection, a throw or a malformed reply shows its message and a Retry button, and is `table.error`. The message
   *   is shown to the user as it is. The old rows stay, unless the key has changed.
   * - If a server caps its replies below `limit`, the table asks on, provided that `total` or `next` says there is
   *   more.
   * - Nothing is fetched during server rendering.
   *
   * Without `columns`, they are inferred from the first reply that has rows. Until then a sort or filter cannot be
   * checked, so the first request goes without them and a second follows. Declare columns to avoid that.
   *
   * With `paging="scroll"`, a jump by the scrollbar fetches only where it lands, and the nearest 50 blocks of 100 rows
   * are kept.
   */
  source?: RowSource<Row>;
  /** Plain data that `source` depends on, such as a customer's id. The rows are fetched again when it changes. */
  sourceKey?: unknown;
  /** A path, a list of them, or a function that identifies a row. By default `id`, and without one the row object itself. */
  rowId?:
    | ExistingPath<NoInfer<Row>, IdPath>
    | readonly (IdPath extends unknown ? ExistingPath<NoInfer<Row>, IdPath> : never)[]
    | ((row: NoInfer<Row>) => RowId);
  /**
   * Shows the rows as a tree, by the id of each one's parent or by its list of children.
   *
   * - Rows are sorted among their siblings. A parent shows its own values, and no subtotals.
   * - A search or filter shows each match with its ancestors, which are dimmed. The count, the totals and "select all"
   *   cover only the matches.
   * - A row whose parent is missing is at the top. So is one row of a cycle, and the table names it.
   * - While the query has `groupBy` or `pivotBy`, the table shows those in place of the tree.
   *
   * On a source, use `parentId`. The tree then needs only filters:
   *
   * - The parent's path and the id must be columns. They may be `hidden`.
   * - The top is the rows whose parent is blank, so a row in a cycle or with a missing parent shows only in a search.
   * - One grouped query for each 100 rows tells which have children. `tree={{ parentId, hasChildren: 'childCount' }}`
   *   saves it. If the source cannot group, every row can be opened.
   * - A search shows its first 1,000 matches, and says so.
   */
  tree?: TreeOptions | undefined;
  /** The search, filters, sort and page, when you keep them. */
  query?: Query;
  /**
   * The search, filters, sort and page to start with, when the table keeps them.
   *
   * Filters and sorts on unknown columns are ignored, with a console warning that names the nearest id.
   */
  defaultQuery?: Query;
  /**
   * Called with the whole new query on each change.
   *
   * You may answer `onQueryChange`, `onSelectionChange` and `onLayoutChange` late, as a router does. The table shows
   * only what it is given, but each new change includes those still waiting. A change counts as refused after three
   * seconds, or once you pass a value that the table never sent.
   */
  onQueryChange?: (query: Query) => void;
  /** The columns' order, widths, pinning and visibility, and the density, when you keep them. */
  layout?: Layout;
  /** The layout to start with and to reset to, when the table keeps it. */
  defaultLayout?: Layout;
  /** Called with the whole new layout on each change. */
  onLayoutChange?: (layout: Layout) => void;
  /**
   * Remembers the layout and named views in `localStorage`, under `colonnade:<storageKey>`. A given `layout` wins.
   *
   * With a `storageKey` the table remembers its layout, and its toolbar gets a "Views" button. A view is the search,
   * filters, groups, totals, sort, page size and layout under a name. Users can apply, overwrite, rename and delete
   * views, and undo the last overwrite or deletion while the list is open. A view that matches what is on screen is
   * ticked.
   *
   * - The stored layout is there in the first render. After server rendering, it applies once the page has hydrated.
   * - The table follows other tabs and a changing key. Each write builds on what is stored at that moment, so tabs keep
   *   each other's views.
   * - A controlled `layout` wins, and is not stored. Applying a view calls `onLayoutChange`.
   * - Entries for columns that are absent just now are kept, even through a reset.
   * - When storage is blocked or full, everything works until the page is left, and the list of views says so.
   */
  storageKey?: string;
  /**
   * Turn pages (the default), or scroll through all rows with only those in view mounted.
   *
   * When scrolling, rows may differ in height, and the table is 40rem tall (at most 90% of the viewport) unless `style`
   * or `className` sets a height. In both modes, past 30 columns only those in view are mounted.
   */
  paging?: 'pages' | 'scroll';
  /** The page sizes to offer. */
  pageSizes?: readonly number[];
  /** Custom cells, by column id. */
  cells?: NoInfer<CellRenderers<Row, C>>;
  /**
   * Custom headers, by column id.
   *
   * A custom header still sorts, and its `text` stays its name in menus, exports and screen readers. It may hold
   * buttons, which F2 reaches. If it throws, its text shows.
   */
  headers?: NoInfer<HeaderRenderers<Row, C>>;
  /** Shown when there are no rows at all. */
  emptyText?: ReactNode;
  /** Called when an accessor, format or custom cell throws. By default the error goes to the console. */
  onCellError?: CellErrorHandler<NoInfer<Row>>;
}
