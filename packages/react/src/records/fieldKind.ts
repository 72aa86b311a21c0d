import { isEditable } from '@colonnade/columns/internal';
import type { FieldProps } from './FieldProps';

export type FieldKind = 'readOnly' | 'custom' | 'select' | 'checkbox' | 'line' | 'lines';

const LONG_TEXT = 80;
// The usual limit of a one-line database column.
const LONG_LIMIT = 255;

/** Picks a field's input. It goes by `sample`, which typing does not change, so that no box is swapped under the caret. */
export function fieldKind<Row>({ column, editor, multiline }: FieldProps<Row>, sample: unknown): FieldKind {
  const { type } = column;
  if (!isEditable(column)) return 'readOnly';
  if (editor) return 'custom';
  if (type.choices) return column.enum ? 'select' : 'checkbox';
  if (type.filter !== 'text') return 'line';
  const text = typeof sample === 'string' ? sample : '';
  const isLong = multiline ?? (text.length > LONG_TEXT || (column.maxLength ?? 0) > LONG_LIMIT);
  return isLong || /[\r\n]/.test(text) ? 'lines' : 'line';
}
