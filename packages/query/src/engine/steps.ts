/** Work that can pause at each `yield`. It may yield an early result on the way to its final one. */
export type Steps<Result, Early = never> = Generator<Early | undefined, Result, undefined>;

/** Rows per step where each row runs the user's accessor or a collator. */
export const ROW_STEP = 2048;
/** Rows whose values are all read before any is looked at, so that the processor fetches them from memory together. */
export const BATCH = 256;
/** Items per step of a plain loop over typed arrays. */
export const ARRAY_STEP = 65_536;

/** Runs a loop in steps. The loop itself stays a plain function, which engines optimise better than a generator. */
export function* inSteps(count: number, size: number, loop: (from: number, to: number) => void): Steps<void> {
  for (let from = 0; from < count; from += size) {
    loop(from, Math.min(count, from + size));
    yield;
  }
}
