/** Whole numbers below a limit, from a linear congruential generator. */
export function seeded(seed: number): (limit: number) => number {
  let state = Math.imul(seed, 0x9e3779b9);
  return (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}
