import { nextTask } from '@colonnade/query/internal';

const SLICE_MS = 8;

/** Makes the function that long work awaits between steps. It gives the page its turn, and throws once aborted. */
export function pacer(signal: AbortSignal | undefined): () => Promise<void> {
  let deadline = performance.now() + SLICE_MS;
  return async () => {
    if (performance.now() >= deadline) {
      await new Promise<void>(nextTask);
      deadline = performance.now() + SLICE_MS;
    }
    signal?.throwIfAborted();
  };
}

/** Waits for work that cannot itself be stopped, but no longer than until the signal. */
export function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal | undefined): Promise<Result> {
  if (!signal) return work;
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const stop = () => reject(signal.reason);
    signal.addEventListener('abort', stop);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop));
  });
}
