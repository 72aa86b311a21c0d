import { UnreadText, type Column } from '@colonnade/columns';
import { isBlankValue, listItems, numberOf, toScalar } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText, toDecimalText } from '@colonnade/formatters/internal';
import { forwardRef, useId, useImperativeHandle, useRef, useState } from 'react';
import type { FocusEvent, ForwardedRef, ReactElement, RefAttributes } from 'react';
import { classNames, isComposing, keepsFocus, useColonnade, widgetsIn } from '../ui';
import { useCustomEditor } from '../values/inputs/CustomEditor';
import { isAmount } from '../values/inputs/isAmount';
import { useFormEvent } from '../values/inputs/useFormEvent';
import { FieldControl, fieldKind } from './FieldControl';
import { fieldValue } from './formDraft';
import { useFieldValue, type FieldProps } from './useFieldValue';

function ColumnField<Row>(props: FieldProps<Row>, ref: ForwardedRef<HTMLElement>) {
  const { column, row, name, disabled } = props;
  if (!column?.type) throw new TypeError('Colonnade: Field needs a column. Make one with columnsFor.');
  const ctx = useColonnade();
  const id = useId();
  const editor = useCustomEditor(column, props.editor);
  const own = useFieldValue(props);
  const kind = fieldKind({ ...props, editor }, own.sample);
  const isFromRow = kind === 'readOnly' && own.value === null && row !== undefined;
  const field = isFromRow ? { ...own, value: fieldValue(column, row) } : own;

  // The start of a date is no date, so that is said only of text that the user has done with.
  const [finishedText, setFinishedText] = useState<string>();
  const unread = field.value instanceof UnreadText ? field.value : undefined;
  const finish = () => setFinishedText(unread?.text);

  const box = useRef<HTMLDivElement>(null);
  const anchor = useRef<HTMLInputElement>(null);
  useFormEvent(anchor, 'submit', finish);
  useFormEvent(anchor, 'reset', field.reset);
  useImperativeHandle(ref, () => controlIn(box.current!, id, kind === 'custom'), [id, kind]);

  function onBlur({ target, currentTarget, relatedTarget }: FocusEvent): void {
    // When the whole window loses the focus, the element keeps it.
    if (currentTarget.contains(relatedTarget) || keepsFocus({ target })) return;
    field.settle();
    finish();
    props.onBlur?.();
  }

  return (
    <div
      ref={box}
      role="presentation"
      className={classNames('colonnade colonnade-field', props.className)}
      data-kind={kind}
      data-required={column.required && kind !== 'readOnly' ? '' : undefined}
      onBlur={onBlur}
      // Safari would submit the form with the Enter that ends a composition.
      onKeyDown={(event) => event.key === 'Enter' && isComposing(event) && event.preventDefault()}
    >
      <FieldControl
        {...{ id, kind, field, column, row, disabled, editor }}
        error={props.error || (unread?.text === finishedText && unread?.message)}
        onInvalid={finish}
      />
      {/* Every kind of field finds its form through this. */}
      <input ref={anchor} type="hidden" />
      {name &&
        submittedTexts(column, field.value, ctx).map((text, at) => (
          <input key={at} type="hidden" name={name} value={text} disabled={disabled} />
        ))}
    </div>
  );
}

function controlIn(box: HTMLElement, id: string, isCustom: boolean): HTMLElement {
  const named = [...box.querySelectorAll<HTMLElement>('[id]')].find((element) => element.id === id);
  return named ?? (isCustom ? widgetsIn(box)[0] : undefined) ?? box;
}

/**
 * The labelled input that suits a column. Its `ref` is the control that takes the focus.
 *
 * It does not run the column's rules: pass their message as `error`.
 *
 * - text: a box; of several lines with `multiline`, line breaks, over 80 characters, or a `maxLength` over 255.
 * - number, currency, percent: a box with the unit. With a `min` of 0 or more, phones show a keypad, which may have no
 *   minus.
 * - time, duration, bytes, addresses, tags: a box.
 * - reference: `ReferenceSelect`.
 * - date, dateTime: a box with a calendar.
 * - boolean: a checkbox. A blank stays blank until it is touched.
 * - enum, enum list: `EnumSelect`.
 * - any: `editor`, or the provider's editor for the value type.
 * - read-only, or computed: text, from `value` or else from `row`.
 *
 * In a native form, unread text blocks the submit, and a reset is followed. What is submitted under `name` is the same
 * in every locale: `1234.5`, `0.125` for 12.5%, `2024-03-01`, an instant in UTC, `true`, or one entry for each code. A
 * type of your own that has a `kind` submits its scalar.
 */
// `forwardRef`, which React 18 needs, drops type parameters.
export const Field = /* @__PURE__ */ forwardRef(ColumnField) as <Row, Value>(
  props: FieldProps<Row, Value> & RefAttributes<HTMLElement>,
) => ReactElement;

/** What a native form submits for a value: the same in every locale, and one entry for each item of a list. */
function submittedTexts<Row>(column: Column<Row>, value: unknown, ctx: ResolvedContext): string[] {
  const { type } = column;
  if (value instanceof UnreadText) return [value.text];
  if (type.kind === 'list') return isBlankValue(value) ? [] : listItems(value).map((item) => displayText(item));
  if (isBlankValue(value)) return [''];
  if (type.key(value, ctx) === undefined) return [displayText(value)];
  const numeric = isAmount(type) ? numberOf(type, value) : undefined;
  if (numeric !== undefined) return [toDecimalText(numeric)];
  const plain = toScalar(type, value, ctx) ?? value;
  return [typeof plain === 'object' ? type.format(plain, { ...ctx, locale: 'en-US' }) : displayText(plain)];
}
