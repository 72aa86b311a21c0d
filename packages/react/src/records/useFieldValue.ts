import { UnreadText, type Column } from '@colonnade/columns';
import { editText, isBlankValue, readEdit, sameValue } from '@colonnade/columns/internal';
import { useState, type ReactNode } from 'react';
import { useColonnade, useLateOwner } from '../ui';
import type { EditorRenderer } from '../values/cells/EditorProps';

/** What is in the box, what that means, and the value that it started from. */
type Typed = { text: string; value: unknown; before: unknown };

const isSample = (value: unknown) => !isBlankValue(value) && !(value instanceof UnreadText);

/** Keeps a field's value, and the text that is being typed for it, which only a value from elsewhere replaces. */
export function useFieldValue<Row>({ column, row, value: given, defaultValue, onValueChange }: FieldProps<Row>) {
  const ctx = useColonnade();
  const same = (a: unknown, b: unknown) => Object.is(a, b) || sameValue(column, a, b, ctx);
  const [first] = useState(() => (given === undefined ? defaultValue : given) ?? null);
  const [own, setOwn] = useState<unknown>(first);
  const [typed, setTyped] = useState<Typed>();

  // Form libraries reset a field to `undefined`.
  const [isControlled, setControlled] = useState(given !== undefined);
  if (given !== undefined && !isControlled) setControlled(true);
  const held = isControlled ? (given ?? null) : own;
  const value = typed ? typed.value : held;

  const { overrules, expected, send } = useLateOwner<unknown>(isControlled ? held : first, same);
  // The last value that came from outside and was not blank. Typed values take its form.
  const [{ sample, seen }, setOutside] = useState({ sample: [first, defaultValue].find(isSample), seen: overrules });
  if (seen !== overrules) {
    setOutside({ sample: isSample(held) ? held : sample, seen: overrules });
    setTyped(undefined);
  }

  function change(next: unknown, nextTyped?: Typed): void {
    setOwn(next);
    setTyped(nextTyped);
    if (same(next, value) && (!isControlled || same(next, expected()))) return;
    send(() => next);
    onValueChange?.(next ?? null);
  }

  function type(text: string): void {
    const before = typed ? typed.before : held;
    // Text that is back as it was changes nothing, so what it does not show, such as seconds, is kept.
    const next = text === editText(column, before, ctx, row) ? before : readEdit(column, text, ctx, { row, sample });
    change(next, { text, value: next, before });
  }

  const initial = defaultValue === undefined ? first : defaultValue;
  return {
    value,
    sample,
    initial,
    text: typed?.text,
    type,
    set: (next: unknown) => change(next),
    reset: () => change(initial),
    /** Writes what was typed as it was understood. */
    settle: () => setTyped((last) => (last?.value instanceof UnreadText ? last : undefined)),
  };
}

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
