import { ARRAY_STEP, inSteps, type Steps } from './steps';

// Memory that has not been touched before costs more than a pass over it, so all of this works in place where it can.

const BITS = 11;
const MOST_BITS = 19;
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

/** Items, and for each of them the two words of a double. */
type Keyed = [items: Uint32Array, words: Int32Array];

const wordsOf = (keys: Float64Array) => new Int32Array(keys.buffer, keys.byteOffset, keys.length * 2);

/**
 * The positions of whole numbers in their order, equal ones staying as they are. It overwrites them. The first pass takes
 * enough of each one's bits that the rest fit in one word with its position, so it needs only as much memory again.
 */
export function* orderOfWords(words: Int32Array, least: number, most: number): Steps<Uint32Array> {
  const { length } = words;
  const [positionBits, keyBits] = [32 - Math.clz32(length), 32 - Math.clz32(most - least)];
  const firstBits = Math.max(Math.min(keyBits, BITS), keyBits + positionBits - 32);
  if (firstBits > MOST_BITS) {
    const [order, keys] = [counting(length), new Float64Array(words)];
    yield* sortWithKeys(order, keys);
    return order;
  }
  let [source, target]: [Int32Array, Int32Array] = [words, new Int32Array(length)];
  const first = new Uint32Array(1 << firstBits);
  yield* inSteps(length, ARRAY_STEP, (from, to) => countWords(words, least, 0, first, from, to));
  toStarts(first);
  yield* inSteps(length, ARRAY_STEP, (from, to) =>
    pack(words, least, firstBits, positionBits, target, first, from, to),
  );

  for (let shift = positionBits, end = positionBits + keyBits - firstBits; shift < end; shift += BITS) {
    [source, target] = [target, source];
    const next = new Uint32Array(MASK + 1);
    const kept = shift + BITS < end ? -1 : 2 ** positionBits - 1;
    yield* inSteps(length, ARRAY_STEP, (from, to) => countWords(source, 0, shift, next, from, to));
    toStarts(next);
    yield* inSteps(length, ARRAY_STEP, (from, to) => scatterWords(source, target, shift, kept, next, from, to));
  }
  return new Uint32Array(target.buffer, target.byteOffset, length);
}

/**
 * Sorts items along with the keys at their places, equal ones staying in order. No key may be `NaN` or `-0`.
 * `spare` is room for as many, which it overwrites.
 */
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

/** Turns how many have each digit into where the first of them goes. */
function toStarts(counts: Uint32Array): void {
  for (let digit = 0, start = 0; digit < counts.length; digit++) {
    const count = counts[digit]!;
    counts[digit] = start;
    start += count;
  }
}

function countWords(words: Int32Array, least: number, shift: number, counts: Uint32Array, from: number, to: number) {
  const mask = counts.length - 1;
  for (let at = from; at < to; at++) counts[((words[at]! - least) >>> shift) & mask]!++;
}

function pack(
  words: Int32Array,
  least: number,
  bits: number,
  positionBits: number,
  target: Int32Array,
  next: Uint32Array,
  from: number,
  to: number,
): void {
  const mask = next.length - 1;
  for (let at = from; at < to; at++) {
    const word = words[at]! - least;
    target[next[word & mask]!++] = ((word >>> bits) << positionBits) | at;
  }
}

/** `kept` has the bits of each word that are still needed. */
function scatterWords(
  words: Int32Array,
  target: Int32Array,
  shift: number,
  kept: number,
  next: Uint32Array,
  from: number,
  to: number,
): void {
  for (let at = from; at < to; at++) {
    const word = words[at]!;
    target[next[(word >>> shift) & MASK]!++] = word & kept;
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
