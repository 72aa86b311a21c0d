import { formatHeader, selectColumns, type Column, type ColumnSelection, type FieldChange } from '@colonnade/columns';
import { isEditable, isUsedIn, rowIdFields, rowIdReader } from '@colonnade/columns/internal';
import { ownEntry } from '@colonnade/formatters/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { useEffect, useRef, type CSSProperties, type MouseEvent } from 'react';
import { Button, classNames, Failure, Icon, useColonnade, useEvent, useStable, useTranslate } from '../ui';
import type { EditorRenderer, EditorRenderers } from '../values/cells/EditorProps';
import { Field } from './Field';
import { RecordGroups } from './RecordGroups';
import { useRecordForm, type FormIssue } from './useRecordForm';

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
  rowId?: string | readonly string[] | ((row: NoInfer<Row>) => unknown) | undefined;
  /** Stores the whole, valid record. `fields` has what was changed, by column id. It may return a promise. */
  onSubmit: (row: NoInfer<Row>, details: { fields: Record<string, FieldChange> }) => unknown;
  /** Adds a Cancel button. */
  onCancel?: (() => void) | undefined;
  /** By default, "Save". */
  submitLabel?: string | undefined;
  /**
   * A Standard Schema that the whole record must pass.
   *
   * It checks, and does not transform.
   */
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

/**
 * Creates or edits one record, with the inputs and the rules of its columns.
 *
 * Fields are chosen and grouped as in `RecordView`. A stored row's id cannot be edited.
 *
 * Fields that are not shown or not touched come back exactly as they were, and `row` is never changed. An untouched
 * field of a new record is absent, so give a checkbox `false` in `defaultValues` if you need one.
 *
 * A field is checked when it is left, and the whole record on submit, which waits for asynchronous rules and focuses
 * the first error. An issue of the whole record, or of a field that is not shown, appears above the buttons. Unlike a
 * cell edit, a submit is held up by a rule that an untouched field on show breaks. A stored value that does not fit its
 * type, or an old fault in a field that cannot be edited here, holds up nothing.
 *
 * If `onSubmit` throws, its message is shown and the input stays. A `SaveError`, or anything with
 * `issues: [{ column, message }]`, puts its messages on the fields.
 *
 * A refetched `row` updates the untouched fields and keeps the typed ones. A row with another id starts afresh, and so
 * does any change to a row that has no id. The form does not clear itself after a submit (give it a new `key`), and
 * does not warn when the page is left.
 */
export function RecordForm<Row, C extends Column<Row> = Column<Row>>(typed: RecordFormProps<Row, C>) {
  // The ids and value types were checked at the call; from here on they are looked up at run time.
  const props = typed as unknown as RecordFormProps<Row>;
  if (props.row === null) {
    throw new TypeError("Colonnade: RecordForm's row is null. Render it once the record has loaded, or give no row.");
  }
  // A new record becomes a `Row` as it is filled in and passes its rules.
  const base = useStable(props.row ?? props.defaultValues ?? {}) as Row;
  const key = props.row === undefined ? 'new' : `id ${rowIdReader(props.rowId)(base)}`;
  return <OneRecordForm key={key} {...props} base={base} />;
}

/** Leaving a field can bring up a message, which would move the button from under the pointer. */
const keepFocus = (event: MouseEvent) => event.preventDefault();

function OneRecordForm<Row>(props: RecordFormProps<Row> & { base: Row }) {
  const { columns, base, schema, rowId, onCancel, focusOnMount } = props;
  const ctx = useColonnade();
  const translate = useTranslate();
  const isNew = props.row === undefined;
  const shown = selectColumns<Column<Row>>(columns, { include: props.include, exclude: props.exclude })
    .filter((column) => isUsedIn(column, 'form'))
    .map((column) => (!isNew && rowIdFields(rowId).includes(column.id) ? { ...column, readOnly: true } : column));
  const form = useRecordForm({ columns, shown, base, isNew, schema, ctx }, props.onSubmit);
  const { issues, isPending, setback } = form;

  const editable = shown.filter(isEditable);
  const errorOf = ({ id }: Column<Row>) => issues.find(({ column }) => column === id)?.message;
  function named({ column: id, message }: FormIssue): string {
    const column = columns.find((each) => each.id === id);
    const header = column && formatHeader(column, ctx);
    return header && !message.includes(header) ? translate('formUnshownIssue', { header, message }) : message;
  }
  const notices = new Set([
    ...(setback?.reason === undefined ? [] : [translate('saveFailed', { message: setback.reason })]),
    ...issues.filter(({ column }) => !shown.some(({ id }) => id === column)).map(named),
  ]);

  const controls = useRef(new Map<string, HTMLElement | null>());
  const focusOn = useEvent((which: 'first' | 'fault') => {
    const column = which === 'first' ? editable[0] : editable.find(errorOf);
    if (column) controls.current.get(column.id)?.focus();
  });
  useEffect(() => {
    if (focusOnMount) focusOn('first');
  }, [focusOnMount, focusOn]);
  useEffect(() => {
    if (setback) focusOn('fault');
  }, [setback, focusOn]);

  return (
    <form
      className={classNames('colonnade colonnade-record colonnade-form', props.className)}
      style={props.style}
      aria-label={props.label}
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        // React would carry the event out of a dialog's portal, into a form around it.
        event.stopPropagation();
        void form.submit();
      }}
    >
      <RecordGroups columns={shown}>
        {(grouped) => (
          <div className="colonnade-form-fields">
            {grouped.map((column) => (
              <Field
                key={column.id}
                ref={(control) => void controls.current.set(column.id, control)}
                column={column}
                row={form.row}
                value={form.valueOf(column)}
                error={errorOf(column)}
                editor={ownEntry<EditorRenderer<Row>>(props.editors, column.id)}
                onValueChange={(value) => form.enter(column, value)}
                onBlur={() => form.leave(column)}
              />
            ))}
          </div>
        )}
      </RecordGroups>
      {[...notices].map((notice) => (
        <Failure key={notice} text={notice} />
      ))}
      <div className="colonnade-form-buttons">
        <Button type="submit" look="primary" aria-disabled={isPending} onMouseDown={keepFocus}>
          {isPending && <Icon name="spinner" />}
          {props.submitLabel ?? translate('save')}
        </Button>
        {onCancel && (
          <Button
            onMouseDown={keepFocus}
            onClick={() => {
              form.abandon();
              onCancel();
            }}
          >
            {translate('cancel')}
          </Button>
        )}
        <span className="colonnade-muted" aria-live="polite">
          {isPending && translate('saving')}
        </span>
      </div>
    </form>
  );
}
