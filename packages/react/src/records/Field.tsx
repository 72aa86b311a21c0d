import { UnreadText } from '@colonnade/columns';
import {
  forwardRef,
  useContext,
  useId,
  useImperativeHandle,
  useRef,
  useState,
  type FocusEvent,
  type ForwardedRef,
  type ReactElement,
  type RefAttributes,
} from 'react';
import { isComposing } from '../table/features/editing/BuiltInEditorProps';
import { widgetsIn } from '../ui/hooks/dom';
import { entryFor } from '../ui/hooks/entryFor';
import { SettingsContext, useColonnade } from '../ui/provider/settings';
import { classNames } from '../ui/theme/classNames';
import type { EditorRenderer } from '../values/cells/EditorProps';
import { useFormEvent } from '../values/inputs/useFormEvent';
import { FieldControl } from './FieldControl';
import { fieldKind } from './fieldKind';
import type { FieldProps } from './FieldProps';
import { fieldValue } from './fieldValue';
import { submittedTexts } from './submittedTexts';
import { useFieldValue } from './useFieldValue';

function ColumnField<Row>(props: FieldProps<Row>, ref: ForwardedRef<HTMLElement>) {
  const { column, row, name, disabled } = props;
  if (!column?.type) throw new TypeError('Colonnade: Field needs a column. Make one with columnsFor.');
  const ctx = useColonnade();
  const id = useId();
  const typeEditors = useContext(SettingsContext).editors;
  const editor = props.editor ?? entryFor<EditorRenderer<Row>>(typeEditors, column.type.name);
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
    if (currentTarget.contains(relatedTarget) || document.activeElement === target) return;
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

/** The labelled input that suits a column. Its `ref` is the control that takes the focus. */
// `forwardRef`, which React 18 needs, drops type parameters.
export const Field = /* @__PURE__ */ forwardRef(ColumnField) as <Row, Value>(
  props: FieldProps<Row, Value> & RefAttributes<HTMLElement>,
) => ReactElement;
