import { useEffect, useState } from 'react';
import { useHydrated } from './browser';

/** Makes the hook that fetches a module once it is wanted. It gives the module, or the way to try again after a failure. */
export function codeHook<Code>(load: () => Promise<Code>) {
  let loaded: Code | undefined;
  return function useCode(isAsked: boolean): { code: Code | undefined; retry: (() => void) | undefined } {
    // A server has no module, and hydration must give what the server gave.
    const isWanted = useHydrated() && isAsked;
    const [outcome, setOutcome] = useState<'loaded' | 'failed'>();
    const isMissing = isWanted && !loaded;
    useEffect(() => {
      if (!isMissing || outcome) return;
      load().then(
        (code) => {
          loaded = code;
          setOutcome('loaded');
        },
        (cause: unknown) => {
          console.error(cause);
          setOutcome('failed');
        },
      );
    }, [isMissing, outcome]);
    return {
      code: isWanted ? loaded : undefined,
      retry: isMissing && outcome ? () => setOutcome(undefined) : undefined,
    };
  };
}
