import type { Column } from '@colonnade/columns';
import { forwardRef, useImperativeHandle, type CSSProperties, type JSX, type ReactNode, type Ref } from 'react';
import { classNames } from '../ui';
import type { DataTableHandle } from './features/handle/useHandle';
import { FeaturesContext, Slot } from './grid/Feature';
import { Grid } from './grid/Grid';
import { Pager } from './grid/Pager';
import { TableContext } from './state/store';
import { ToolbarEnd } from './ToolbarEnd';
import { useDataTable, type DataTableOptions, type DataTableState, type WholeTable } from './useDataTable';

/** The props of {@link DataTable}. */
export interface DataTableProps<
  Row,
  C extends Column<Row> = Column<Row>,
  IdPath extends string = string,
> extends DataTableOptions<Row, C, IdPath> {
  /** Your own controls, at the end of the toolbar. */
  toolbar?: ReactNode;
  /** Added to the outermost element's classes. */
  className?: string;
  /** The outermost element's style. */
  style?: CSSProperties;
}

function WholeDataTable(props: DataTableProps<unknown>, ref: Ref<DataTableHandle<unknown>>) {
  const table = useDataTable(props);
  const { focusRow, matchingRows, setFilter, refresh } = table;
  useImperativeHandle(ref, () => ({ focusRow, matchingRows, setFilter, refresh }), [
    focusRow,
    matchingRows,
    setFilter,
    refresh,
  ]);
  return (
    <div
      className={classNames('colonnade colonnade-data-table', props.className)}
      style={props.style}
      data-paging={props.paging}
    >
      <DataTableToolbar table={table}>{props.toolbar}</DataTableToolbar>
      <DataTableGrid table={table} />
      <DataTablePager table={table} />
    </div>
  );
}

/** A table that searches, sorts, filters and pages its rows, going by its columns alone. Its `ref` is a {@link DataTableHandle}. */
// `forwardRef`, which React 18 needs, drops type parameters.
export const DataTable = /* @__PURE__ */ forwardRef(WholeDataTable) as <
  Row,
  C extends Column<Row> = Column<Row>,
  const IdPath extends string = string,
>(
  props: DataTableProps<Row, C, IdPath> & { ref?: Ref<DataTableHandle<NoInfer<Row>>> | undefined },
) => JSX.Element;

/** What every part of a table takes. */
interface PartProps<Row> {
  /** From `useDataTable`. */
  table: DataTableState<Row>;
  /** Added to the part's classes. */
  className?: string;
}

// Only `useDataTable` makes a `DataTableState`.
const whole = <Row,>(table: DataTableState<Row>) => table as unknown as WholeTable;

function Part<Row>({ table, children }: PartProps<Row> & { children: ReactNode }) {
  return (
    <TableContext.Provider value={table}>
      <FeaturesContext.Provider value={whole(table).features}>{children}</FeaturesContext.Provider>
    </TableContext.Provider>
  );
}

/** A table's search box, filters, column picker, import, export and bulk actions. Its children go near the end of the line. */
export function DataTableToolbar<Row>({ table, className, children }: PartProps<Row> & { children?: ReactNode }) {
  return (
    <Part table={table}>
      <div className={classNames('colonnade colonnade-toolbar', className)}>
        <Slot name="toolbarStart" />
        <ToolbarEnd>
          <Slot name="toolbarTools" />
          {children}
          <Slot name="toolbarEnd" />
        </ToolbarEnd>
        <Slot name="toolbarCover" />
      </div>
    </Part>
  );
}

/** A table's headers, rows and totals, and the bar that saves its edits. */
export function DataTableGrid<Row>({ table, className }: PartProps<Row>) {
  return (
    <Part table={table}>
      <Grid className={className} handle={whole(table).gridRef} />
    </Part>
  );
}

/** A table's row count, page size and page buttons. Rows that fit the smallest page get the count alone. */
export function DataTablePager<Row>({ table, className }: PartProps<Row>) {
  return (
    <Part table={table}>
      <Pager className={className} />
    </Part>
  );
}
