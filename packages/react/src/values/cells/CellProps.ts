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

/** What a custom header is given. */
export interface HeaderProps<Row> {
  /** The text that the header would show. It stays the header's name for a screen reader. */
  text: string;
  /** The column that the header is for. */
  column: Column<Row>;
}

/** Draws a header's content. It may use hooks. */
export type HeaderRenderer<Row> = (props: HeaderProps<Row>) => ReactNode;

/** Custom headers by column id. */
export type HeaderRenderers<Row, C extends SomeColumn> = { readonly [Id in C['id']]?: HeaderRenderer<Row> };
