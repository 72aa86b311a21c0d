import { Job, type Steps } from '@colonnade/query/internal';
import { useEffect, useState } from 'react';

// Up to this many items are done in one step, and so within the event or the render that asks.
export const STEP = 4096;

/** Visits items, with pauses in a long list. `visit` returns `false` to stop. */
export function* each<Item>(items: Iterable<Item>, visit: (item: Item) => unknown): Steps<void> {
  let count = 0;
  for (const item of items) {
    if (visit(item) === false) return;
    if (++count % STEP === 0) yield;
  }
}

/** A job with its first few milliseconds done. */
export const startJob = <Result>(steps: Steps<Result>) => new Job(steps).advance(4);

/** Keeps a job running in slices for as long as it is the current one, and gives its latest result. */
export function useJob<Result>(job: Job<Result> | undefined): { value: Result | undefined; done: boolean } {
  const [, setProgress] = useState<object>();
  useEffect(() => job?.run(() => setProgress({})), [job]);
  if (job?.failure) throw job.failure.error;
  return { value: job?.value, done: job?.done ?? true };
}
