import { ARRAY_STEP, inSteps, type Steps } from './Job';

// Memory that has not been touched before costs more than a pass over it, so all of this works in place where it can.

const BITS = 11;
const MASK = (1 << BITS) - 1;
const HIGH = new Uint8Array(Uint16Array.of(1).buffer)[0]!;

export function counting(length: number): Uint32Array {
  const positions = new Uint32Array(length);
  for (let at = 0; at < length; at++) positions[at] = at;
  return positions;
}

/** Replaces each position by the item there. */
export function* gather(items: Uint32Array, positions: Uint32Array): Steps<Uint32Array> {
  yield* inSteps(positions.length, ARRAY_STEP, (from, to) => {
    for (let at = from; at < to; at++) positions[at] = items[positions[at]!]!;
  });
  return positions;
}

/** Items, and for each of them one 32-bit word, or the two of a double. */
type Keyed = [items: Uint32Array, words: Int32Array];

const wordsOf = (keys: Float64Array) => new Int32Array(keys.buffer, keys.byteOffset, keys.length * 2);

/** Sorts items by the keys at their places, equal ones staying in order. It spoils the keys, of which none may be `NaN` or `-0`. */
export function* radixSort(items: Uint32Array, keys: Float64Array): Steps<void> {
  const { length } = items;
  const range = yield* toWholeNumbers(keys);
  if (range === undefined) return yield* sortWithKeys(items, keys);
  let source: Keyed = [items, wordsOf(keys).subarray(0, length)];
  let target: Keyed = [new Uint32Array(length), wordsOf(keys).subarray(length)];
  for (let shift = 0; 2 ** shift <= range; shift += BITS) {
    const next = new Uint32Array(MASK + 1);
    yield* inSteps(length, ARRAY_STEP, (from, to) => countWords(source[1], shift, next, from, to));
    toStarts(next);
    yield* inSteps(length, ARRAY_STEP, (from, to) => scatterWords(source, target, shift, next, from, to));
    [source, target] = [target, source];
  }
  if (source[0] !== items) items.set(source[0]);
}

/** As {@link radixSort}, but the keys are sorted along with their items. `spare` is room for as many, which it overwrites. */
export function* sortWithKeys(
  items: Uint32Array,
  keys: Float64Array,
  spare: Float64Array = new Float64Array(keys.length),
): Steps<void> {
  const { length } = items;
  let source: Keyed = [items, wordsOf(keys)];
  let target: Keyed = [new Uint32Array(length), wordsOf(spare)];
  for (const half of [1 - HIGH, HIGH]) {
    for (let shift = 0; shift < 32; shift += BITS) {
      const next = new Uint32Array(MASK + 1);
      yield* inSteps(length, ARRAY_STEP, (from, to) => countDoubles(source[1], half, shift, next, from, to));
      // Round numbers leave most low bits empty.
      if (next.includes(length)) continue;
      toStarts(next);
      yield* inSteps(length, ARRAY_STEP, (from, to) => scatterDoubles(source, target, half, shift, next, from, to));
      [source, target] = [target, source];
    }
  }
  if (source[0] === items) return;
  items.set(source[0]);
  keys.set(spare.subarray(0, length));
}

/**
 * Most keys are whole numbers or cents within a small range, which take two passes where doubles take six. If these are,
 * it writes each one's distance from the least over the first half of them, and returns the greatest.
 */
function* toWholeNumbers(keys: Float64Array): Steps<number | undefined> {
  let [least, most, scale] = [Infinity, -Infinity, 1];
  for (let from = 0; from < keys.length && scale > 0; from += ARRAY_STEP) {
    [least, most, scale] = survey(keys.subarray(from, from + ARRAY_STEP), least, most, scale);
    yield;
  }
  const base = Math.round(least * scale);
  const range = Math.round(most * scale) - base;
  if (scale === 0 || !(range < 2 ** 31) || !(Math.abs(base) < 1e15)) return undefined;
  yield* inSteps(keys.length, ARRAY_STEP, (from, to) => writeDistances(keys, scale, base, from, to));
  return range;
}

/** Carries on the least and greatest key, and the factor that makes them all whole: 1, 100, or 0 for none. */
function survey(keys: Float64Array, least: number, most: number, scale: number): [number, number, number] {
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at]!;
    if (key < least) least = key;
    if (key > most) most = key;
    if (Math.floor(key) === key) continue;
    if (Math.floor(key * 100 + 0.5) / 100 !== key) return [least, most, 0];
    scale = 100;
  }
  return [least, most, scale];
}

function writeDistances(keys: Float64Array, scale: number, base: number, from: number, to: number): void {
  const words = wordsOf(keys);
  for (let at = from; at < to; at++) words[at] = keys[at]! * scale - base + 0.5;
}

/** Turns how many have each digit into where the first of them goes. */
function toStarts(counts: Uint32Array): void {
  for (let digit = 0, start = 0; digit <= MASK; digit++) {
    const count = counts[digit]!;
    counts[digit] = start;
    start += count;
  }
}

function countWords(words: Int32Array, shift: number, counts: Uint32Array, from: number, to: number): void {
  for (let at = from; at < to; at++) counts[(words[at]! >>> shift) & MASK]!++;
}

function scatterWords(source: Keyed, target: Keyed, shift: number, next: Uint32Array, from: number, to: number): void {
  const { 0: items, 1: words } = source;
  const { 0: toItems, 1: toWords } = target;
  for (let at = from; at < to; at++) {
    const word = words[at]!;
    const place = next[(word >>> shift) & MASK]!++;
    toWords[place] = word;
    toItems[place] = items[at]!;
  }
}

/** A digit of one half of a double, whose bits are flipped so that they order as an unsigned number. */
function digitOf(words: Int32Array, at: number, half: number, shift: number): number {
  const flip = (words[2 * at + HIGH]! >> 31) | (half === HIGH ? 1 << 31 : 0);
  return ((words[2 * at + half]! ^ flip) >>> shift) & MASK;
}

function countDoubles(words: Int32Array, half: number, shift: number, counts: Uint32Array, from: number, to: number) {
  for (let at = from; at < to; at++) counts[digitOf(words, at, half, shift)]!++;
}

function scatterDoubles(
  source: Keyed,
  target: Keyed,
  half: number,
  shift: number,
  next: Uint32Array,
  from: number,
  to: number,
): void {
  const { 0: items, 1: words } = source;
  const { 0: toItems, 1: toWords } = target;
  for (let at = from; at < to; at++) {
    const place = next[digitOf(words, at, half, shift)]!++;
    toWords[2 * place] = words[2 * at]!;
    toWords[2 * place + 1] = words[2 * at + 1]!;
    toItems[place] = items[at]!;
  }
}
