import { formatHeader, UnreadText } from '@colonnade/columns';
import { editText, formatValue, isBlankValue, listItems, localText, unitOf } from '@colonnade/columns/internal';
import { useId, type ReactNode } from 'react';
import { useColonnade } from '../ui/provider/settings';
import { classNames } from '../ui/theme/classNames';
import type { EditorProps, EditorRenderer } from '../values/cells/EditorProps';
import { valueContent } from '../values/cells/valueContent';
import { EnumSelect } from '../values/inputs/EnumSelect';
import { CheckboxControl } from './CheckboxControl';
import type { FieldKind } from './fieldKind';
import type { FieldProps } from './FieldProps';
import { TextControl } from './TextControl';
import type { useFieldValue } from './useFieldValue';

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
  const noteId = useId();
  const label = formatHeader(column, ctx);
  const description = localText(column.description ?? '', ctx);

  if (kind === 'select') {
    const shared = { id, label, description, error, disabled, options: column.enum!, required: column.required };
    const [codes, initial] = [codesOf(value), codesOf(field.initial)];
    const setList = (list: unknown[]) => field.set(list.length > 0 ? list : null);
    return column.type.item ? (
      <EnumSelect {...shared} multiple value={codes} defaultValue={initial} onValueChange={setList} />
    ) : (
      <EnumSelect {...shared} value={codes[0] ?? null} defaultValue={initial[0]} onValueChange={field.set} />
    );
  }

  const inputProps = {
    id,
    disabled,
    'aria-describedby': classNames(!!error && `${noteId}-error`, description && `${noteId}-note`) || undefined,
    'aria-invalid': !!error || undefined,
  };
  const editorProps: EditorProps<Row> = {
    value: value instanceof UnreadText || isBlankValue(value) ? null : value,
    onValueChange: field.set,
    onDone: field.settle,
    row,
    column,
    inputProps,
  };
  const shown = () => formatValue(column, value, ctx, row === undefined ? undefined : unitOf(column, row));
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
          {valueContent(column, value, shown(), ctx)}
        </output>
      )}
      {kind === 'custom' && (
        // A label names only native controls.
        <CustomControl render={editor!} {...editorProps} inputProps={{ ...inputProps, 'aria-label': label }} />
      )}
      {kind === 'checkbox' && <CheckboxControl {...editorProps} />}
      {(kind === 'line' || kind === 'lines') && (
        <TextControl
          column={column}
          row={row}
          text={field.text ?? editText(column, value, ctx, row)}
          onText={field.type}
          fault={value instanceof UnreadText ? value.message : undefined}
          onInvalid={props.onInvalid}
          isMultiline={kind === 'lines'}
          inputProps={inputProps}
        />
      )}
      {description && (
        <div id={`${noteId}-note`} className="colonnade-select-note">
          {description}
        </div>
      )}
      {error && (
        <div id={`${noteId}-error`} className="colonnade-select-error" role="alert">
          {error}
        </div>
      )}
    </>
  );
}

/** Called rather than mounted, so that an editor written inline keeps its state when the parent renders again. */
function CustomControl<Row>({ render, ...props }: EditorProps<Row> & { render: EditorRenderer<Row> }) {
  return render(props);
}
