/** A linear congruential generator. The same seed gives the same draws. */
export function seededRandom(seed: number) {
  let state = seed;
  /** A number from 0 up to, but not including, 1. */
  function random(): number {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  }
  const pick = <T>(items: readonly [T, ...T[]]) => items[Math.floor(random() * items.length)] ?? items[0];
  return { random, pick };
}
