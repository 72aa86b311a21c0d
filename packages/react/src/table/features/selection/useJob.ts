import type { Job } from '@colonnade/query/internal';
import { useEffect, useState } from 'react';

/** Keeps a job running in slices for as long as it is the current one, and gives its latest result. */
export function useJob<Result>(job: Job<Result> | undefined): { value: Result | undefined; done: boolean } {
  const [, setProgress] = useState<object>();
  useEffect(() => job?.run(() => setProgress({})), [job]);
  if (job?.failure) throw job.failure.error;
  return { value: job?.value, done: job?.done ?? true };
}
