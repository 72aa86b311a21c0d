import type { Column } from '@colonnade/columns';
import type { ColumnValue, SomeColumn } from '@colonnade/columns/internal';
import type { ReactNode } from 'react';

/** What a custom editor is given, in a cell or in a form. */
export interface EditorProps<Row, Value = unknown> {
  /** `null` when blank. */
  value: Value | null;
  /** Call it with each new value. */
  onValueChange: (value: Value | null) => void;
  /** Says that the user has finished, as after a pick from a list. A cell then closes its editor. */
  onDone: () => void;
  /** The record. A `Field` that was given none has none. */
  row: Row | undefined;
  /** The column being edited. */
  column: Column<Row>;
  /** Spread these on the control that takes the focus. They name it and tie its message to it. */
  inputProps: {
    id?: string | undefined;
    'aria-label'?: string | undefined;
    'aria-describedby'?: string | undefined;
    'aria-invalid'?: boolean | undefined;
    disabled?: boolean | undefined;
  };
}

/** Draws the control that edits a value. It may use hooks. */
export type EditorRenderer<Row, Value = unknown> = (props: EditorProps<Row, Value>) => ReactNode;

/** Custom editors by column id. Each gets its own column's type of value. */
export type EditorRenderers<Row, C extends SomeColumn> = {
  readonly [Each in C as Each['id']]?: EditorRenderer<Row, NonNullable<ColumnValue<Each>>>;
};
