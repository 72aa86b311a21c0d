import { compareKeys, type Key } from '../types/Key';
import { ExactSum } from './ExactSum';

/** The middle number, or the exact mean of the middle two. It reorders the list, which must not be empty. */
export function median(keys: Key[]): number | string {
  const sum = new ExactSum();
  for (const place of [(keys.length - 1) >> 1, keys.length >> 1]) {
    const key = select(keys, place);
    sum.add(typeof key === 'object' ? key.digits : key);
  }
  return sum.average(2);
}

/** The key that a sort would put at `place`. Quickselect, since sorting a million would stall the page. */
function select(keys: Key[], place: number): Key {
  for (let [from, to] = [0, keys.length - 1]; from < to;) {
    const pivot = keys[from + Math.floor(Math.random() * (to - from))]!;
    let [low, high] = [from, to];
    while (low <= high) {
      while (compareKeys(keys[low]!, pivot, 'en') < 0) low++;
      while (compareKeys(keys[high]!, pivot, 'en') > 0) high--;
      if (low > high) break;
      const key = keys[low]!;
      keys[low++] = keys[high]!;
      keys[high--] = key;
    }
    if (high < place) from = low;
    if (low > place) to = high;
  }
  return keys[place]!;
}
