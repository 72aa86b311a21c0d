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

/**
 * A table that searches, sorts, filters and pages its rows, going by its columns alone. Its `ref` is a
 * {@link DataTableHandle}.
 *
 * Above 3,000 rows, queries run in slices between the page's other work. The earlier rows stay meanwhile, and the grid
 * is `aria-busy`. Tags that do not fit their cell are counted, as in "+2". In a narrow table, the tools that do not fit
 * move into a panel behind one button.
 *
 * Copying:
 *
 * Cells are copied as they are shown, as tab-separated text and as an HTML table. Text that a spreadsheet would run as
 * a formula gets an apostrophe, which pasting here takes off again. Pasted into a Colonnade table, a cell keeps its
 * exact value: 1234.5678 stays so, though it shows as 1,234.57.
 *
 * Filters:
 *
 * A link or a prop may hold what no editor makes: several conditions on a column, any operator on any type, an unknown
 * enum code. The chip says them all. The editor edits the first that it can show, and lists the rest, each removable.
 * Opening it changes nothing.
 *
 * Text filters and checklists apply on each key or tick. Other values apply on Enter, on leaving the field, or after a
 * pause. Text that cannot be read and a backwards range get a message, and the earlier filter stays. A checklist gets a
 * search box past 8 options.
 *
 * Days are typed in the locale or picked from the browser's calendar, and stored as ISO days. On a `dateTime` column a
 * day is that whole day in the provider's time zone; type a time as well for an exact instant. The presets are today,
 * yesterday, the last 7 and 30 days (today included), this and last month, and this and last year.
 *
 * A histogram counts the rows that the search, the other columns' filters and `where` leave. A chosen range keeps
 * exactly the rows of its bars: a bar from 100 up to 200 ends at 199, or at 199.99 if its values have cents. Blanks and
 * invalid values have no bar, and a few outliers share a striped bar at either end. On a source it takes three
 * requests, or more with outliers, and is hidden if one fails.
 *
 * Keyboard and focus:
 *
 * Escape closes a menu or a popover, and so does Tab past its end. The focus goes back to what opened it. Escape leaves
 * only the innermost thing, so a dialog around the table stays open. On a keyboard with no Latin letters, shortcuts go
 * by the key's place.
 *
 * The focus stays with its record when rows move or are scrolled away. When its row goes, it moves to the next one.
 * When new rows sort it onto another page, the focus goes to the column's header, so that no key lands in another
 * record.
 *
 * Sorts, column moves and widths are announced by the grid, and the row count by the pager. `aria-rowcount` and
 * `aria-rowindex` count all matching rows, not only those that are mounted.
 */
// `forwardRef`, which React 18 needs, drops type parameters.
export const DataTable = /* @__PURE__ */ forwardRef(WholeDataTable) as <
  Row,
  C extends Column<Row> = Column<Row>,
  const IdPath extends string = string,
>(
  props: DataTableProps<Row, C, IdPath> & {
    /** Gets the table's methods. */
    ref?: Ref<DataTableHandle<NoInfer<Row>>> | undefined;
  },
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

/** A table's search box, filters, column picker, import, export and bulk actions. */
export function DataTableToolbar<Row>({
  table,
  className,
  children,
}: PartProps<Row> & {
  /** Your own controls, which go near the end of the line. */
  children?: ReactNode;
}) {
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
