import type { Steps } from './steps';

// Half a frame, so that input and painting get their turn.
const SLICE_MS = 8;
// The rest after an early result, so that showing it has the processor to itself.
const PAINT_MS = 30;

/** Steps in progress. Any number of callers may drive one; it is cancelled by no longer driving it. */
export class Job<Result> {
  /** The latest result: an early one until `done`. */
  value: Result | undefined;
  done = false;
  /** What the steps threw, if they did. */
  failure: { error: unknown } | undefined;
  private readonly steps: Steps<Result, Result>;

  constructor(steps: Steps<Result, Result>) {
    this.steps = steps;
  }

  /** Works until `ms` have passed, or for one step if that is longer. Within a limit, a new early result ends it too. */
  advance(ms: number): this {
    const deadline = performance.now() + ms;
    const before = this.value;
    while (!this.done) {
      this.step();
      if (performance.now() >= deadline || (this.value !== before && ms < Infinity)) break;
    }
    return this;
  }

  /** Works in slices between the page's other tasks, and reports each new result. Returns the way to stop. */
  run(onChange: () => void): () => void {
    let stopped = false;
    const slice = () => {
      if (stopped || this.done) return;
      const before = this.value;
      const deadline = performance.now() + SLICE_MS;
      do this.step();
      while (!this.done && this.value === before && performance.now() < deadline);

      if (this.done || this.value !== before) onChange();
      if (this.done) return;
      if (this.value === before) nextTask(slice);
      else setTimeout(slice, PAINT_MS);
    };
    nextTask(slice);
    return () => {
      stopped = true;
    };
  }

  /** What a job that is done came to. It throws what the steps threw. */
  result(): Result {
    if (this.failure) throw this.failure.error;
    return this.value!;
  }

  /** Takes one step. */
  step(): void {
    try {
      const { value, done = false } = this.steps.next();
      this.value = value ?? this.value;
      this.done = done;
    } catch (error) {
      this.failure = { error };
      this.done = true;
    }
  }
}

/** A timer would wait 4 ms between slices, and a second in a background tab. */
export function nextTask(callback: () => void): void {
  if (typeof MessageChannel !== 'function') return void setTimeout(callback);
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener('message', () => {
    port1.close();
    callback();
  });
  port1.start();
  port2.postMessage(null);
}

/** Takes steps or a job to their end, in slices between the page's other tasks. It stops when the signal does. */
export async function runInSlices<Result>(work: Job<Result> | Steps<Result>, signal?: AbortSignal): Promise<Result> {
  const job = work instanceof Job ? work : new Job(work);
  while (!job.done) {
    await new Promise<void>(nextTask);
    signal?.throwIfAborted();
    job.advance(SLICE_MS);
  }
  return job.result();
}
