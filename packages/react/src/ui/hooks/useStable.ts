import { sameData } from '@colonnade/columns/internal';
import { useEffect, useRef } from 'react';

/** Gives back the last value for as long as the new one says the same, so that inline props cause no new work. */
export function useStable<Value>(value: Value, same: (a: Value, b: Value) => boolean = sameData): Value {
  return useReconciled(value, (last, next) => (same(last, next) ? last : next));
}

/** As {@link useStable}, where `reconcile` may also keep just parts of the last value. */
export function useReconciled<Value>(value: Value, reconcile: (last: Value, next: Value) => Value): Value {
  const committed = useRef(value);
  // Safe to read while rendering: it only chooses between values that mean the same.
  // oxlint-disable-next-line react/refs
  const result = reconcile(committed.current, value);
  useEffect(() => {
    committed.current = result;
  });
  return result;
}

/** Whether two lists hold the very same things, in the same order. */
export function sameItems<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a === b || (a.length === b.length && a.every((item, at) => item === b[at]));
}
