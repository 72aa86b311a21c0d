import { useEffect, useLayoutEffect, useSyncExternalStore } from 'react';

const subscribe = () => () => {};

/** `false` on the server and while hydrating; `true` from the first render of a page made in the browser. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
}

/** `useLayoutEffect`, without the warning that React 18 gives for it on a server. */
export const useBrowserLayoutEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;
