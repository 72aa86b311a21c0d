import type { Column, ColumnSelection, FieldChange } from '@colonnade/columns';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { CSSProperties } from 'react';
import type { EditorRenderers } from '../values/cells/EditorProps';

/** A record that may still lack some of its values. */
type Unfinished<Row> = { [Key in keyof Row]?: Row[Key] | Partial<Row[Key]> | null };

/** The props of `RecordForm`. */
export interface RecordFormProps<Row, C extends Column<Row> = Column<Row>> extends ColumnSelection<NoInfer<C>['id']> {
  /** The fields and their rules. The rules of a column that is not shown still hold. */
  columns: readonly (C & Column<Row>)[];
  /** The record to edit. Without one, the form creates a record. */
  row?: NoInfer<Row> | undefined;
  /** What a new record starts with, shown or not. */
  defaultValues?: NoInfer<Unfinished<Row>> | undefined;
  /** A path or a function, by default `id`. A `row` with another id starts the form afresh. */
  rowId?: string | ((row: NoInfer<Row>) => unknown) | undefined;
  /** Stores the whole, valid record. `fields` has what was changed, by column id. It may return a promise. */
  onSubmit: (row: NoInfer<Row>, details: { fields: Record<string, FieldChange> }) => unknown;
  /** Adds a Cancel button. */
  onCancel?: (() => void) | undefined;
  /** By default, "Save". */
  submitLabel?: string | undefined;
  /** A Standard Schema that the whole record must pass. */
  schema?: StandardSchemaV1 | undefined;
  /** Custom editors, by column id. */
  editors?: NoInfer<EditorRenderers<Row, C>> | undefined;
  /** The form's name for a screen reader. */
  label?: string | undefined;
  /** Puts the focus in the first field when the form appears. */
  focusOnMount?: boolean | undefined;
  /** Added to the `<form>`. */
  className?: string | undefined;
  /** For the `<form>`. */
  style?: CSSProperties | undefined;
}
