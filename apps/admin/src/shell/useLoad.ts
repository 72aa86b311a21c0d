import { useEffect, useState } from 'react';

type Load<T> = { status: 'loading' } | { status: 'loaded'; data: T } | { status: 'failed'; message: string };

/** Runs `load` on mount, and again on `retry`. Pass a function that keeps its identity. */
export function useLoad<T>(load: (signal: AbortSignal) => Promise<T>) {
  const [state, setState] = useState<Load<T>>({ status: 'loading' });
  const loading = state.status === 'loading';

  useEffect(() => {
    if (!loading) return undefined;
    const controller = new AbortController();
    const settle = (next: Load<T>) => controller.signal.aborted || setState(next);
    void outcomeOf(load(controller.signal)).then(settle);
    return () => controller.abort();
  }, [load, loading]);

  return {
    ...state,
    retry: () => setState({ status: 'loading' }),
    /** Loads again, and keeps the old data on show meanwhile. */
    refresh: () => outcomeOf(load(new AbortController().signal)).then(setState),
  };
}

function outcomeOf<T>(loading: Promise<T>): Promise<Load<T>> {
  return loading.then(
    (data) => ({ status: 'loaded', data }),
    (error: unknown) => ({ status: 'failed', message: error instanceof Error ? error.message : String(error) }),
  );
}
