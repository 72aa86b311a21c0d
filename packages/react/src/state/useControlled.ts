import { useState } from 'react';
import { useEvent } from './useEvent';

/** State that the caller may own (`value`) or leave to us (`initial`). Either way `onChange` hears of each change. */
export function useControlled<Value>(
  value: Value | undefined,
  initial: Value | (() => Value),
  onChange: ((value: Value) => void) | undefined,
): [Value, (value: Value) => void] {
  const [own, setOwn] = useState(initial);
  const set = useEvent((next: Value) => {
    if (value === undefined) setOwn(next);
    onChange?.(next);
  });
  return [value === undefined ? own : value, set];
}
