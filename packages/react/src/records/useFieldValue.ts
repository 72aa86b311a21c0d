import { UnreadText } from '@colonnade/columns';
import { editText, isBlankValue, readEdit, sameValue } from '@colonnade/columns/internal';
import { useState } from 'react';
import { useColonnade } from '../ui/provider/settings';
import type { FieldProps } from './FieldProps';

interface FieldState {
  /** The owner's value as last seen, or our own when there is no owner. */
  held: unknown;
  isControlled: boolean;
  /** The last value that came from outside and was not blank. Typed values take its form. */
  sample: unknown;
  /** What is in the box, what that means, and the value that it started from. */
  draft?: { text: string; value: unknown; before: unknown } | undefined;
  /** Values that were reported and have not come back yet. */
  unechoed: readonly unknown[];
}

const isSample = (value: unknown) => !isBlankValue(value) && !(value instanceof UnreadText);

/** Keeps a field's value, and the text that is being typed for it, which only a value from elsewhere replaces. */
export function useFieldValue<Row>({ column, row, value: given, defaultValue, onValueChange }: FieldProps<Row>) {
  const ctx = useColonnade();
  const same = (a: unknown, b: unknown) => Object.is(a, b) || sameValue(column, a, b, ctx);
  const [first] = useState(() => (given === undefined ? defaultValue : given) ?? null);
  const [state, setState] = useState<FieldState>({
    held: first,
    isControlled: given !== undefined,
    sample: [first, defaultValue].find(isSample),
    unechoed: [],
  });

  // Form libraries reset a field to `undefined`.
  const isControlled = state.isControlled || given !== undefined;
  const held = isControlled ? (given ?? null) : state.held;
  if (isControlled !== state.isControlled || !same(held, state.held)) {
    const at = state.unechoed.findIndex((sent) => same(sent, held));
    setState(
      at >= 0
        ? { ...state, held, isControlled, unechoed: state.unechoed.slice(at + 1) }
        : { held, isControlled, sample: isSample(held) ? held : state.sample, unechoed: [] },
    );
  }
  const { draft, sample } = state;
  const value = draft ? draft.value : held;

  function change(next: unknown, nextDraft?: FieldState['draft']): void {
    const isNew = !same(next, value);
    setState((last) => ({
      ...last,
      held: isControlled ? last.held : next,
      draft: nextDraft,
      unechoed: isNew ? [...last.unechoed, next] : last.unechoed,
    }));
    if (isNew) onValueChange?.(next ?? null);
  }

  function type(text: string): void {
    const before = draft ? draft.before : held;
    // Text that is back as it was changes nothing, so what it does not show, such as seconds, is kept.
    const next = text === editText(column, before, ctx, row) ? before : readEdit(column, text, ctx, { row, sample });
    change(next, { text, value: next, before });
  }

  const initial = defaultValue === undefined ? first : defaultValue;
  return {
    value,
    sample,
    initial,
    text: draft?.text,
    type,
    set: (next: unknown) => change(next),
    reset: () => change(initial),
    /** Writes what was typed as it was understood. */
    settle: () => setState((last) => (last.draft?.value instanceof UnreadText ? last : { ...last, draft: undefined })),
  };
}
