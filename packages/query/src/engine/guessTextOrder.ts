import { ARRAY_STEP, inSteps, ROW_STEP, type Steps } from './Job';
import { counting, gather, radixOrder } from './radixOrder';

const ZERO = 48;
const NINE = 57;
const LONGEST_NUMBER = 20;
const MOST_ROUNDS = 10;
const SMALL_GROUP = 400;

/** Each character's place in a locale's alphabet, from 1. Accents and case share a place; 0 is ignored. */
interface Alphabet {
  places: Uint16Array;
  /** One more than the greatest symbol. */
  base: number;
  /** How many symbols fit in a double. */
  symbolsPerKey: number;
}

/**
 * Orders texts almost as the locale does, without comparing them: their characters are packed into numbers and
 * radix-sorted. It knows nothing of letter pairs such as Czech "ch", so a collator must check the result.
 */
export function* guessTextOrder(texts: readonly string[], locale: string): Steps<Uint32Array> {
  const alphabet = yield* learnAlphabet(texts, locale);
  const order = counting(texts.length);
  let groups = [0, texts.length];
  const keyOf = new Float64Array(texts.length);
  const tied = new Uint8Array(texts.length).fill(1);

  for (let round = 0; round < MOST_ROUNDS && groups.length > 0; round++) {
    // In the texts' own order, which is kinder to the processor's cache than group by group.
    yield* inSteps(texts.length, ROW_STEP, (from, to) => {
      for (let id = from; id < to; id++) if (tied[id]) keyOf[id] = packedKey(texts[id]!, round, alphabet);
    });
    tied.fill(0);

    const stillTied: number[] = [];
    for (let group = 0, worked = 0; group < groups.length; group += 2) {
      const start = groups[group]!;
      const members = order.subarray(start, groups[group + 1]);
      if (members.length < SMALL_GROUP) members.sort((a, b) => keyOf[a]! - keyOf[b]!);
      else members.set(yield* gather(members, yield* radixOrder(yield* keysOf(members, keyOf))));

      for (let from = 0, to = 1; from < members.length; from = to++) {
        const key = keyOf[members[from]!]!;
        while (to < members.length && keyOf[members[to]!] === key) to++;
        // A key that ends in 0 has used up its text.
        if (to - from > 1 && key % alphabet.base !== 0) {
          stillTied.push(start + from, start + to);
          for (let at = from; at < to; at++) tied[members[at]!] = 1;
        }
        if ((worked += to - from) > ROW_STEP) {
          worked = 0;
          yield;
        }
      }
    }
    groups = stillTied;
  }
  return order;
}

function* keysOf(members: Uint32Array, keyOf: Float64Array): Steps<Float64Array> {
  const keys = new Float64Array(members.length);
  yield* inSteps(members.length, ARRAY_STEP, (from, to) => {
    for (let at = from; at < to; at++) keys[at] = keyOf[members[at]!]!;
  });
  return keys;
}

function* learnAlphabet(texts: readonly string[], locale: string): Steps<Alphabet> {
  const places = new Uint16Array(0x1_0000);
  const found: number[] = [];
  const note = (text: string) => {
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (places[code] === 0) places[code] = Math.min(0xffff, found.push(code));
    }
  };
  note('0123456789');
  yield* inSteps(texts.length, ROW_STEP, (from, to) => {
    for (let id = from; id < to; id++) note(texts[id]!);
  });

  const { compare } = new Intl.Collator(locale, { sensitivity: 'base' });
  let place = 0;
  let previous = '';
  for (const character of found.map((code) => String.fromCharCode(code)).sort(compare)) {
    if (compare(previous, character) !== 0) place++;
    places[character.charCodeAt(0)] = place;
    previous = character;
  }
  const base = Math.max(place, LONGEST_NUMBER) + 1;
  return { places, base, symbolsPerKey: Math.floor(53 / Math.log2(base)) };
}

/** The symbols of a text that belong to one round, as a number. A run of digits is led by its length, so 9 < 10. */
function packedKey(text: string, round: number, { places, base, symbolsPerKey }: Alphabet): number {
  let key = 0;
  // Counts up through the symbols of earlier rounds, and is 0 at the first of this one.
  let count = -round * symbolsPerKey;
  for (let at = 0, digitsEnd = 0; at < text.length && count < symbolsPerKey; at++) {
    let code = text.charCodeAt(at);
    if (at >= digitsEnd && code >= ZERO && code <= NINE) {
      for (digitsEnd = at + 1; isDigit(text.charCodeAt(digitsEnd));) digitsEnd++;
      while (code === ZERO && at + 1 < digitsEnd) code = text.charCodeAt(++at);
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
