import { formatHeader, UnreadText, type Column } from '@colonnade/columns';
import {
  editText,
  formatValue,
  fromScalar,
  isBlankValue,
  isEditable,
  listItems,
  localText,
  sameValue,
  toScalar,
  unitOf,
} from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { useRef, type ReactNode } from 'react';
import { useBrowserLayoutEffect, useColonnade } from '../ui';
import { CellContent } from '../values/cells/CellContent';
import type { EditorProps } from '../values/cells/EditorProps';
import { valueContent } from '../values/cells/valueContent';
import { CustomEditor } from '../values/inputs/CustomEditor';
import { EnumSelect } from '../values/inputs/EnumSelect';
import { inputFor, optionsOf } from '../values/inputs/inputFor';
import { notesFor } from '../values/inputs/notesFor';
import { KeySelect } from '../values/inputs/ReferenceSelect';
import { TextInput } from '../values/inputs/TextInput';
import { whereOf } from '../values/inputs/useRecordOptions';
import { fieldValue } from './formDraft';
import type { FieldProps, useFieldValue } from './useFieldValue';

type FieldKind = 'readOnly' | 'custom' | 'select' | 'checkbox' | 'line' | 'lines';

const LONG_TEXT = 80;
// The usual limit of a one-line database column.
const LONG_LIMIT = 255;

/** Picks a field's input. It goes by `sample`, which typing does not change, so that no box is swapped under the caret. */
export function fieldKind<Row>({ column, editor, multiline }: FieldProps<Row>, sample: unknown): FieldKind {
  if (!isEditable(column)) return 'readOnly';
  if (editor) return 'custom';
  const input = inputFor(column.type);
  if (input !== 'prose')
    return input === 'options' || input === 'records' ? 'select' : input === 'yesOrNo' ? 'checkbox' : 'line';
  const text = typeof sample === 'string' ? sample : '';
  const isLong = multiline ?? (text.length > LONG_TEXT || (column.maxLength ?? 0) > LONG_LIMIT);
  return isLong || /[\r\n]/.test(text) ? 'lines' : 'line';
}

interface FieldControlProps<Row> extends Pick<FieldProps<Row>, 'column' | 'row' | 'disabled' | 'editor'> {
  id: string;
  kind: FieldKind;
  field: ReturnType<typeof useFieldValue>;
  error: ReactNode;
  onInvalid: () => void;
}

const isCode = (value: unknown) => typeof value === 'string' || typeof value === 'number';
const codesOf = (value: unknown) => listItems(value).filter(isCode);

/** A field's input, with its label and its notes tied to it. */
export function FieldControl<Row>(props: FieldControlProps<Row>) {
  const { id, kind, field, column, row, error, disabled, editor } = props;
  const { value } = field;
  const ctx = useColonnade();
  const label = formatHeader(column, ctx);
  const description = localText(column.description ?? '', ctx);

  if (kind === 'select') {
    const frame = { id, label, description, error, disabled, required: column.required };
    const { reference } = column.type;
    if (reference) {
      const isRows = row !== undefined && sameValue(column, fieldValue(column, row), value, ctx);
      const chosenLabel = isRows ? reference.labelIn(row) : undefined;
      const where = whereOf(column, row);
      return (
        <KeySelect
          {...frame}
          {...{ reference, where, chosenLabel, value }}
          defaultValue={field.initial}
          onValueChange={field.set}
        />
      );
    }
    const [codes, initial] = [codesOf(value), codesOf(field.initial)];
    const shared = {
      ...frame,
      options: column.enum && !column.allowed ? column.enum : optionsOf(column, ctx, row, codes),
    };
    const setList = (list: unknown[]) => field.set(list.length > 0 ? list : null);
    return column.type.kind === 'list' ? (
      <EnumSelect {...shared} multiple value={codes} defaultValue={initial} onValueChange={setList} />
    ) : (
      <EnumSelect {...shared} value={codes[0] ?? null} defaultValue={initial[0]} onValueChange={field.set} />
    );
  }

  const { attributes, notes } = notesFor(id, description, error);
  const inputProps = { id, disabled, ...attributes };
  const editorProps: EditorProps<Row> = {
    value: isBlankValue(value) ? null : value,
    onValueChange: field.set,
    onDone: field.settle,
    row,
    column,
    inputProps,
  };
  // Such a number is typed as bare digits. One that its type writes in its own way is typed in that way.
  const isBareNumber = !!column.type.numberSpec;
  const unit = () => (row === undefined ? undefined : unitOf(column, row));
  return (
    <>
      <label htmlFor={id} className="colonnade-select-label">
        {label}
      </label>
      {kind === 'readOnly' && (
        <output
          id={id}
          className="colonnade-record-value"
          aria-live="off"
          aria-describedby={inputProps['aria-describedby']}
        >
          {column.type.reference && row !== undefined ? (
            <CellContent {...{ row, column, ctx }} onError={undefined} />
          ) : (
            valueContent(column, value, formatValue(column, value, ctx, unit()), ctx)
          )}
        </output>
      )}
      {kind === 'custom' && (
        // A label names only native controls.
        <CustomEditor render={editor!} {...editorProps} inputProps={{ ...inputProps, 'aria-label': label }} />
      )}
      {kind === 'checkbox' && <Checkbox {...editorProps} />}
      {(kind === 'line' || kind === 'lines') && (
        <TextInput
          {...inputProps}
          column={column}
          text={field.text ?? editText(column, value, ctx, row)}
          onText={field.type}
          multiline={kind === 'lines'}
          affixes={isBareNumber ? affixesOf(column, unit(), ctx) : []}
          fault={value instanceof UnreadText ? value.message : undefined}
          onInvalid={props.onInvalid}
          required={column.required}
          // The decimal keypad of an iPhone has no minus.
          inputMode={isBareNumber && Number(column.min) >= 0 ? 'decimal' : undefined}
          spellCheck={inputFor(column.type) === 'prose' ? undefined : false}
        />
      )}
      {notes}
    </>
  );
}

/** A number's unit is whatever the locale writes around a zero. */
function affixesOf<Row>({ type }: Column<Row>, unit: string | undefined, ctx: ResolvedContext): string[] {
  const zero = type.format(0, ctx, unit).replace(/\p{Cf}/gu, '');
  return zero.split(/\p{Nd}(?:.*\p{Nd})?/u).map((part) => part.trim());
}

/** The checkbox of a boolean field. It is never natively required, since `false` is an answer. */
function Checkbox<Row>({ column, value, onValueChange, inputProps }: EditorProps<Row>) {
  const ctx = useColonnade();
  const box = useRef<HTMLInputElement>(null);
  const isYes = value !== null && toScalar(column.type, value, ctx) === true;
  useBrowserLayoutEffect(() => {
    // Where a blank is refused, it must not look like "no".
    box.current!.indeterminate = value === null && !!column.required;
    // A form's reset goes back to this, behind React's back.
    box.current!.defaultChecked = isYes;
  });
  return (
    <input
      ref={box}
      type="checkbox"
      className="colonnade-checkbox"
      {...inputProps}
      checked={isYes}
      onChange={(event) => onValueChange(fromScalar(column.type, event.target.checked))}
    />
  );
}
