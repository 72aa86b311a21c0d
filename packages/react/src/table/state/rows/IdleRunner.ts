import { Job, nextTask, type Steps } from '@colonnade/query/internal';

const SLICE_MS = 6;

/** Runs work in slices, and holds it back for as long as the visible rows are being worked out. */
export class IdleRunner {
  private held: Promise<void> | undefined;

  /** Returns the way to let go. */
  hold(): () => void {
    let release: () => void;
    this.held = new Promise((resolve) => (release = resolve));
    return () => {
      this.held = undefined;
      release();
    };
  }

  /** Waits for a later task in which nothing is held. */
  async turn(signal: AbortSignal): Promise<void> {
    do {
      await this.held;
      await new Promise<void>(nextTask);
    } while (this.held);
    signal.throwIfAborted();
  }

  async finish<Result>(job: Job<Result>, signal: AbortSignal): Promise<Result> {
    while (!job.done) {
      await this.turn(signal);
      job.advance(SLICE_MS);
    }
    if (job.failure) throw job.failure.error;
    return job.value!;
  }

  run<Result>(steps: Steps<Result>, signal: AbortSignal): Promise<Result> {
    return this.finish(new Job(steps), signal);
  }
}
