import { formatCell, type Column, type RowId } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import type { Query, SourceReply } from '@colonnade/query';
import type { QueryChange } from '@colonnade/query/internal';
import { createContext, memo, useContext, type ComponentType, type ReactNode } from 'react';
import type { CellRenderer } from '../../values/cells/CellProps';
import type { Layout } from './Layout';
import type { Lines } from './nesting/NestLoader';
import type { RowModel } from './rows/RowModel';
import type { Page, RowAccess, RowSummary } from './rows/RowResult';
import type { TableOptions } from './TableOptions';
import type { LayoutState } from './useLayout';

/** A table's store at one render: its state, and actions that keep their identity. `Options` are a feature's own. */
export interface TableState<Row, Options = unknown> extends LayoutState, RowAccess<Row> {
  options: TableOptions<Row> & Options;
  ctx: ResolvedContext;
  columns: readonly Column<Row>[];
  shownColumns: readonly Column<Row>[];
  rendererOf: (column: Column<Row>) => CellRenderer<Row> | undefined;
  query: Query;
  /** The query's conditions and sort, with no page. It keeps its identity while they stay the same. */
  criteria: Query;
  /** Whether the rows are to be shown as groups or as a tree. */
  isNested: boolean;
  /** Whether the app is fetching `rows`. */
  isLoading: boolean;
  unserved: SourceReply<Row>['unserved'];
  /** The groups or the tree on show. */
  lines?: Lines<Row> | undefined;
  rows: RowModel<Row>;
  result: RowSummary;
  page: Page;
  /** The page that was asked for. It differs from `page` while a source is fetching its rows. */
  targetPage: Page;
  error: Error | undefined;
  idOf: (row: Row) => RowId;

  /** The state as it was last rendered, for an event handler or for work that outlasts a render. */
  getState: () => TableState<Row, Options>;
  updateQuery: (change: QueryChange) => void;
  toggleSort: (id: string, adds: boolean) => void;
  /** As `updateLayout`, but it builds on changes that the layout's owner has yet to echo. */
  changeLayout: (part: (last: Layout) => Layout) => void;
  refresh: () => void;
  /** Asks again for just what failed, where there is a way to. */
  retry: (() => void) | undefined;
}

export const TableContext = createContext<unknown>(undefined);

/** The whole state, for a part that is drawn only for a moment, such as an open menu. Others use {@link connect}. */
export function useTableState<Row, Options = unknown>(): TableState<Row, Options> {
  // The table provides the state that the caller's rows and options came from.
  return useContext(TableContext) as TableState<Row, Options>;
}

/**
 * Makes a part that is drawn again only when its props change, or a member of what `select` picks from the state.
 * It selects within the render. A subscription would leave the table a commit behind the app that holds it.
 */
export function connect<Selected extends object, Props extends object = object>(
  select: (state: TableState<unknown>, props: Props) => Selected,
  View: (props: NoInfer<Props> & Selected) => ReactNode,
): ComponentType<Props> {
  const Memoized: ComponentType<Props & Selected> = memo<(props: Props & Selected) => ReactNode>(View);
  return function Connected(props) {
    return <Memoized {...props} {...select(useTableState(), props)} />;
  };
}

/** What tells one row's controls from another's for a screen reader: the text of its first cell that has any. */
export function rowName<Row>({ shownColumns, ctx }: Pick<TableState<Row>, 'shownColumns' | 'ctx'>, row: Row): string {
  for (const column of shownColumns) {
    try {
      const text = formatCell(column, row, ctx);
      if (text) return text.slice(0, 80);
    } catch {
      // The cell reports it.
    }
  }
  return '';
}
