import type { Column } from '@colonnade/columns';
import type { CSSProperties, ReactNode } from 'react';
import { classNames } from '../ui/theme/classNames';
import type { DataTableOptions } from './DataTableOptions';
import { DataTableToolbar } from './DataTableToolbar';
import { DataTableGrid } from './grid/DataTableGrid';
import { DataTablePager } from './grid/Pager';
import { useDataTable } from './useDataTable';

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

/** A table that searches, sorts, filters and pages its rows, going by its columns alone. */
export function DataTable<Row, C extends Column<Row> = Column<Row>, const IdPath extends string = string>(
  props: DataTableProps<Row, C, IdPath>,
) {
  const table = useDataTable(props);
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
