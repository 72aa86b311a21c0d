import { ARRAY_STEP, inSteps, type Steps } from './steps';

/** Items in lists by a key. The list of a key runs in `items` from `starts[key]` up to `starts[key + 1]`. */
export interface Lists {
  items: Uint32Array;
  starts: Uint32Array;
}

/**
 * A counting sort, which keeps the order within each list. Each item's key is `keys[item]`, from 0 and below `size`.
 * With no items given, they are all the places of `keys`.
 */
export function* listsBy(given: Uint32Array | undefined, keys: Uint32Array | Int32Array, size: number): Steps<Lists> {
  const items = new Uint32Array((given ?? keys).length);
  // Each key's count goes two places on, so that filling moves every start to its own place.
  const starts = new Uint32Array(size + 2);
  yield* inSteps(items.length, ARRAY_STEP, (from, to) => {
    for (let at = from; at < to; at++) starts[keys[given ? given[at]! : at]! + 2]!++;
  });
  for (let key = 1; key < starts.length; key++) starts[key]! += starts[key - 1]!;
  yield* inSteps(items.length, ARRAY_STEP, (from, to) => {
    for (let at = from; at < to; at++) {
      const item = given ? given[at]! : at;
      items[starts[keys[item]! + 1]!++] = item;
    }
  });
  return { items, starts };
}

export const listAt = ({ items, starts }: Lists, key: number): Uint32Array =>
  items.subarray(starts[key], starts[key + 1]);
