import { useCallback, useInsertionEffect, useRef } from 'react';

/** A function that keeps its identity and always runs the latest `handler`. Not to be called while rendering. */
export function useEvent<Args extends unknown[], Result>(
  handler: (...args: Args) => Result,
): (...args: Args) => Result {
  const latest = useRef(handler);
  useInsertionEffect(() => {
    latest.current = handler;
  });
  return useCallback((...args) => latest.current(...args), []);
}
