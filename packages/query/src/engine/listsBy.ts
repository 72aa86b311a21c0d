import { ARRAY_STEP, inSteps, type Steps } from './Job';

/** Items in lists by a key. The list of a key runs in `items` from `starts[key]` up to `starts[key + 1]`. */
export interface Lists {
  items: Uint32Array;
  starts: Uint32Array;
}

/** A counting sort, which keeps the order within each list. Each item's key is `keys[item]`, from 0 and below `size`. */
export function* listsBy(given: ArrayLike<number>, keys: ArrayLike<number>, size: number): Steps<Lists> {
  const items = new Uint32Array(given.length);
  // Each key's count goes two places on, so that filling moves every start to its own place.
  const starts = new Uint32Array(size + 2);
  yield* inSteps(given.length, ARRAY_STEP, (from, to) => {
    for (let at = from; at < to; at++) starts[keys[given[at]!]! + 2]!++;
  });
  for (let key = 1; key < starts.length; key++) starts[key]! += starts[key - 1]!;
  yield* inSteps(given.length, ARRAY_STEP, (from, to) => {
    for (let at = from; at < to; at++) items[starts[keys[given[at]!]! + 1]!++] = given[at]!;
  });
  return { items, starts };
}

export const listAt = ({ items, starts }: Lists, key: number): Uint32Array =>
  items.subarray(starts[key], starts[key + 1]);
