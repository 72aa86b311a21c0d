import type { Column } from '@colonnade/columns';
import type { ColumnValue, SomeColumn } from '@colonnade/columns/internal';
import type { ReactNode } from 'react';

/** What a custom cell is given. */
export interface CellProps<Row, Value = unknown> {
  /** The row that the cell is in. */
  row: Row;
  /** The column's value in that row. */
  value: Value;
  /** The text that the cell would show. */
  text: string;
  /** The column that the cell is in. */
  column: Column<Row>;
}

/** Draws a cell's content. */
export type CellRenderer<Row, Value = unknown> = (props: CellProps<Row, Value>) => ReactNode;

/** Custom cells by column id. Each gets its own column's type of value. */
export type CellRenderers<Row, C extends SomeColumn> = {
  readonly [Each in C as Each['id']]?: CellRenderer<Row, ColumnValue<Each>>;
};
