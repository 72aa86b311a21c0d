import type { Column, UnreadText } from '@colonnade/columns';
import type { ReactNode } from 'react';
import type { EditorRenderer } from '../values/cells/EditorProps';

/** The props of `Field`. The type of its values comes from `column` alone. */
export interface FieldProps<Row = unknown, Value = unknown> {
  /** Gives the label, the description, the required mark and the kind of input. */
  column: Column<Row, string, Value>;
  /** The value, when you keep it in your own state. Hand back what `onValueChange` gave. */
  value?: NoInfer<Value> | UnreadText | null | undefined;
  /** The value at first, and after a form's reset. */
  defaultValue?: NoInfer<Value> | null | undefined;
  /** Called at each key: with a value, `null` for a blank, or an `UnreadText` for text that is not a value. */
  onValueChange?: ((value: NoInfer<NonNullable<Value>> | UnreadText | null) => void) | undefined;
  /** The name under which a native form submits the value, written in no locale. */
  name?: string | undefined;
  /** What is wrong with the value. It marks the field invalid. */
  error?: ReactNode;
  /** Called when the focus leaves the field, but not when it moves to its calendar or list. */
  onBlur?: (() => void) | undefined;
  /** Stops changes, and leaves the field out of a submitted form. */
  disabled?: boolean | undefined;
  /** The record: for a currency that is the row's own, for a computed column, and for a custom editor. */
  row?: NoInfer<Row> | undefined;
  /** Replaces the input. By default, the provider's editor for the value type, if it has one. */
  editor?: NoInfer<EditorRenderer<Row, Exclude<Value, null | undefined>>> | undefined;
  /** Whether text gets a box of several lines. A value that has line breaks always does. */
  multiline?: boolean | undefined;
  /** Added to the outermost element. */
  className?: string | undefined;
}
