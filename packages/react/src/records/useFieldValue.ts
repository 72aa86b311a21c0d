import { UnreadText } from '@colonnade/columns';
import { editText, isBlankValue, readEdit, sameValue } from '@colonnade/columns/internal';
import { useState } from 'react';
import { useColonnade, useLateOwner } from '../ui';
import type { FieldProps } from './FieldProps';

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
