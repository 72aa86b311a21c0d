import { ARRAY_STEP, inSteps, type Steps } from './Job';

const BITS = 11;
const MASK = (1 << BITS) - 1;
const HIGH = new Uint8Array(Uint16Array.of(1).buffer)[0]!;

export function counting(length: number): Uint32Array {
  const positions = new Uint32Array(length);
  for (let at = 0; at < length; at++) positions[at] = at;
  return positions;
}

/** Replaces each position by the item there. It works in place, since new memory costs more than the work. */
export function* gather(items: Uint32Array, positions: Uint32Array): Steps<Uint32Array> {
  yield* inSteps(positions.length, ARRAY_STEP, (from, to) => {
    for (let at = from; at < to; at++) positions[at] = items[positions[at]!]!;
  });
  return positions;
}

/** The positions of `keys` in rising order, equal keys staying in theirs. No key may be `NaN` or `-0`. */
export function* radixOrder(keys: Float64Array): Steps<Uint32Array> {
  const { length } = keys;
  const halves = new Int32Array(keys.buffer, keys.byteOffset, length * 2);
  let [order, spareOrder]: [Uint32Array, Uint32Array] = [counting(length), new Uint32Array(length)];
  let [words, spareWords] = [new Int32Array(length), new Int32Array(length)];

  function* sortByDigit(shift: number): Steps<void> {
    const next = new Uint32Array(MASK + 1);
    yield* inSteps(length, ARRAY_STEP, (from, to) => countDigits(words, shift, next, from, to));
    for (let digit = 0, start = 0; digit <= MASK; digit++) {
      const count = next[digit]!;
      next[digit] = start;
      start += count;
    }
    yield* inSteps(length, ARRAY_STEP, (from, to) =>
      scatter(words, order, spareWords, spareOrder, next, shift, from, to),
    );
    [order, spareOrder, words, spareWords] = [spareOrder, order, spareWords, words];
  }

  const range = yield* loadWholeNumbers(keys, words);
  if (range !== undefined) {
    for (let shift = 0; 2 ** shift <= range; shift += BITS) yield* sortByDigit(shift);
    return order;
  }
  for (const half of [1 - HIGH, HIGH]) {
    const flipSign = half === HIGH ? 1 << 31 : 0;
    let used = 0;
    yield* inSteps(length, ARRAY_STEP, (from, to) => {
      used |= loadWords(halves, half, flipSign, order, words, from, to);
    });
    for (let shift = 0; shift < 32; shift += BITS) {
      // Round numbers leave most low bits empty. Those could only tell the sign, which the top bits tell again.
      const holdsSign = half === HIGH && shift + BITS >= 32;
      if (holdsSign || ((used >>> shift) & MASK) !== 0) yield* sortByDigit(shift);
    }
  }
  return order;
}

/**
 * Most keys are whole numbers or cents within a small range, which take two passes where doubles take six. If these are,
 * it puts each one's distance from the least in `words`, and returns the greatest.
 */
function* loadWholeNumbers(keys: Float64Array, words: Int32Array): Steps<number | undefined> {
  let [least, most, scale] = [Infinity, -Infinity, 1];
  for (let from = 0; from < keys.length && scale > 0; from += ARRAY_STEP) {
    [least, most, scale] = survey(keys.subarray(from, from + ARRAY_STEP), least, most, scale);
    yield;
  }
  const base = Math.round(least * scale);
  const range = Math.round(most * scale) - base;
  if (scale === 0 || !(range < 2 ** 31) || !(Math.abs(base) < 1e15)) return undefined;
  yield* inSteps(keys.length, ARRAY_STEP, (from, to) => {
    for (let at = from; at < to; at++) words[at] = Math.round(keys[at]! * scale) - base;
  });
  return range;
}

/** Carries on the least and greatest key, and the factor that makes them all whole: 1, 100, or 0 for none. */
function survey(keys: Float64Array, least: number, most: number, scale: number): [number, number, number] {
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at]!;
    if (key < least) least = key;
    if (key > most) most = key;
    if (Math.floor(key) === key) continue;
    if (Math.round(key * 100) / 100 !== key) return [least, most, 0];
    scale = 100;
  }
  return [least, most, scale];
}

/** Copies one half of each double, flipped so that it orders as an unsigned number. Returns every bit that was set. */
function loadWords(
  halves: Int32Array,
  half: number,
  flipSign: number,
  order: Uint32Array,
  words: Int32Array,
  from: number,
  to: number,
) {
  let used = 0;
  for (let at = from; at < to; at++) {
    const base = order[at]! * 2;
    const word = halves[base + half]!;
    used |= word;
    words[at] = word ^ ((halves[base + HIGH]! >> 31) | flipSign);
  }
  return used;
}

function countDigits(words: Int32Array, shift: number, counts: Uint32Array, from: number, to: number): void {
  for (let at = from; at < to; at++) counts[(words[at]! >>> shift) & MASK]!++;
}

function scatter(
  words: Int32Array,
  order: Uint32Array,
  toWords: Int32Array,
  toOrder: Uint32Array,
  next: Uint32Array,
  shift: number,
  from: number,
  to: number,
): void {
  for (let at = from; at < to; at++) {
    const word = words[at]!;
    const place = next[(word >>> shift) & MASK]!++;
    toWords[place] = word;
    toOrder[place] = order[at]!;
  }
}
