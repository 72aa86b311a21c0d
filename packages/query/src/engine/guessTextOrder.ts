import { learnAlphabet } from './Alphabet';
import { codeAt } from './codeAt';
import { ARRAY_STEP, inSteps, ROW_STEP, type Steps } from './steps';
import { counting, sortWithKeys } from './radixSort';

const ZERO = 48;
const NINE = 57;
const LONGEST_NUMBER = 20;
const MOST_ROUNDS = 10;
const SMALL_GROUP = 48;
const MIDDLING_GROUP = 400;

/** How characters are packed into a number. */
interface Packing {
  places: Uint16Array;
  /** One more than the greatest symbol. */
  base: number;
  /** How many symbols fit in a double. */
  symbolsPerKey: number;
  /** Gets a 1 for a text whose number is too long for its length to be one symbol. */
  isDoubtful: Uint8Array;
}

export interface Guess {
  order: Uint32Array;
  /** 1 at each place of the order whose text may belong before the last one, or beside it. */
  needsCheck: Uint8Array;
}

/**
 * Orders texts almost as the locale does, without comparing them: their characters are packed into numbers and
 * radix-sorted. It knows nothing of accents, case or letter pairs such as Czech "ch", and says where they may matter.
 */
export function* guessTextOrder(texts: readonly string[], locale: string): Steps<Guess> {
  const { places, isDoubtful } = yield* learnAlphabet(texts, locale);
  const base = places.reduce((most, place) => Math.max(most, place), LONGEST_NUMBER) + 1;
  const packing = { places, isDoubtful, base, symbolsPerKey: Math.floor(53 / Math.log2(base)) };
  const order = counting(texts.length);
  let groups = [0, texts.length];
  const [keyOf, keys] = [new Float64Array(texts.length), new Float64Array(texts.length)];
  const tied = new Uint8Array(texts.length).fill(1);
  const needsCheck = new Uint8Array(texts.length).fill(1);

  for (let round = 0; round < MOST_ROUNDS && groups.length > 0; round++) {
    // In the texts' own order, which is kinder to the processor's cache than group by group.
    yield* inSteps(texts.length, ROW_STEP, (from, to) => {
      for (let id = from; id < to; id++) if (tied[id]) keyOf[id] = packedKey(texts[id]!, id, round, packing);
    });
    tied.fill(0);
    const stillTied: number[] = [];

    /** Finds the stretches of a sorted group that have one key. */
    function split(start: number, end: number): void {
      for (let from = start, to = start + 1; from < end; from = to++) {
        const key = keys[from]!;
        while (to < end && keys[to] === key) to++;
        if (from > start) needsCheck[from] = 0;
        // A key that ends in 0 has used up its text. `%` is slow on doubles.
        if (to - from === 1 || Math.floor(key / base) * base === key) continue;
        stillTied.push(from, to);
        for (let at = from; at < to; at++) tied[order[at]!] = 1;
      }
    }

    for (let group = 0, worked = 0; group < groups.length; group += 2) {
      const [start, end] = [groups[group]!, groups[group + 1]!];
      if (end - start < SMALL_GROUP) insertionSort(order, keys, keyOf, start, end);
      else yield* sortGroup(order.subarray(start, end), keys.subarray(start, end), keyOf);
      split(start, end);
      if ((worked += end - start) < ROW_STEP) continue;
      worked = 0;
      yield;
    }
    groups = stillTied;
  }
  yield* inSteps(texts.length, ARRAY_STEP, (from, to) => {
    for (let at = from; at < to; at++) if (isDoubtful[order[at]!]) needsCheck.fill(1, at, at + 2);
  });
  return { order, needsCheck };
}

/** Sorts a stretch of `order`, and leaves its keys at the same places of `keys`. */
function insertionSort(order: Uint32Array, keys: Float64Array, keyOf: Float64Array, start: number, end: number): void {
  for (let next = start; next < end; next++) {
    const id = order[next]!;
    const key = keyOf[id]!;
    let at = next;
    for (; at > start && keys[at - 1]! > key; at--) {
      keys[at] = keys[at - 1]!;
      order[at] = order[at - 1]!;
    }
    keys[at] = key;
    order[at] = id;
  }
}

/** The same for a longer stretch. */
function* sortGroup(members: Uint32Array, keys: Float64Array, keyOf: Float64Array): Steps<void> {
  const isMiddling = members.length < MIDDLING_GROUP;
  if (isMiddling) members.sort((a, b) => keyOf[a]! - keyOf[b]!);
  yield* inSteps(members.length, ARRAY_STEP, (from, to) => {
    for (let at = from; at < to; at++) keys[at] = keyOf[members[at]!]!;
  });
  // With no other group to read it, `keyOf` is free.
  if (!isMiddling) yield* sortWithKeys(members, keys, members.length === keyOf.length ? keyOf : undefined);
}

/** The symbols of a text that belong to one round, as a number. A run of digits is led by its length, so 9 < 10. */
function packedKey(
  text: string,
  id: number,
  round: number,
  { places, base, symbolsPerKey, isDoubtful }: Packing,
): number {
  let key = 0;
  // Counts up through the symbols of earlier rounds, and is 0 at the first of this one.
  let count = -round * symbolsPerKey;
  for (let at = 0, digitsEnd = 0, { length } = text; at < length && count < symbolsPerKey; at++) {
    let code = codeAt(text, at);
    if (at >= digitsEnd && code >= ZERO && code <= NINE) {
      for (digitsEnd = at + 1; digitsEnd < length && isDigit(codeAt(text, digitsEnd));) digitsEnd++;
      while (code === ZERO && at + 1 < digitsEnd) code = codeAt(text, ++at);
      if (digitsEnd - at >= LONGEST_NUMBER) isDoubtful[id] = 1;
      if (count++ >= 0) key = key * base + places[ZERO]!;
      if (count < symbolsPerKey && count++ >= 0) key = key * base + Math.min(digitsEnd - at, LONGEST_NUMBER);
    }
    const place = places[code]!;
    if (place !== 0 && count < symbolsPerKey && count++ >= 0) key = key * base + place;
  }
  for (count = Math.max(0, count); count < symbolsPerKey; count++) key *= base;
  return key;
}

const isDigit = (code: number) => code >= ZERO && code <= NINE;
