import { useSyncExternalStore } from 'react';

const subscribe = () => () => {};

/** `false` on the server and while hydrating; `true` from the first render of a page made in the browser. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
}
