import { ARRAY_STEP, inSteps, type Steps } from './steps';
import { counting, orderOfWords, sortWithKeys } from './radixSort';

const FARTHEST = 2 ** 29;
// Up to here, whole numbers and their differences are exact.
const LARGEST = 1e15;

/**
 * Numbers to be sorted, of which none may be `NaN` or `-0`. Most are whole or cents, within a small range. Such are held as
 * their distance from the first, which takes half the memory of doubles and a third of the passes.
 */
export class NumberKeys {
  private size = 0;
  private readonly room: number;
  private words: Int32Array | undefined;
  private doubles: Float64Array | undefined;
  private scale = 1;
  private base = 0;
  private least = 0;
  private most = 0;
  private last = NaN;
  private rises = false;
  private falls = false;

  constructor(room: number) {
    this.room = room;
  }

  /** Whether those so far take few passes to sort, or none. */
  get areQuick(): boolean {
    return !this.doubles || !(this.rises && this.falls);
  }

  /** Adds the first of `batch`. */
  add(batch: Float64Array, count: number): void {
    if (!(this.rises && this.falls)) this.noteDirection(batch, count);
    let at = 0;
    while (!this.doubles && (at = this.addWords(batch, at, count)) < count) this.refit();
    this.doubles?.set(batch.subarray(at, count), this.size);
    this.size += count - at;
  }

  /** Their positions in order, equal ones staying as they came. It spoils the keys. */
  *order(): Steps<Uint32Array> {
    const { words, size, least, most } = this;
    // Rows often come in the order of their ids or dates, and are asked for newest first.
    if (!this.falls) return counting(size);
    if (!this.rises) return yield* backwards(words ?? this.asDoubles(), size);
    if (words) return yield* orderOfWords(words.subarray(0, size), least, most);
    const order = counting(size);
    yield* sortWithKeys(order, this.asDoubles());
    return order;
  }

  asDoubles(): Float64Array {
    const { words, base, scale, size } = this;
    const doubles = (this.doubles ??= new Float64Array(this.room));
    if (words) for (let at = 0; at < size; at++) doubles[at] = (words[at]! + base) / scale;
    this.words = undefined;
    return doubles.subarray(0, size);
  }

  private noteDirection(batch: Float64Array, count: number): void {
    let { last } = this;
    for (let at = 0; at < count; last = batch[at++]!) {
      if (batch[at]! > last) this.rises = true;
      else if (batch[at]! < last) this.falls = true;
    }
    this.last = last;
  }

  /** Gives the place of the first that does not fit. */
  private addWords(batch: Float64Array, at: number, count: number): number {
    if (at === count) return at;
    if (this.size === 0) this.base = Math.round(batch[at]! * this.scale);
    const { scale, base } = this;
    if (!(Math.abs(base) < LARGEST)) return at;
    const words = (this.words ??= new Int32Array(this.room));
    let { size, least, most } = this;
    for (; at < count; at++) {
      const units = Math.floor(batch[at]! * scale + 0.5);
      if (units / scale !== batch[at] || Math.abs(units - base) > FARTHEST) break;
      const word = (units - base) | 0;
      words[size++] = word;
      if (word < least) least = word;
      if (word > most) most = word;
    }
    [this.size, this.least, this.most] = [size, least, most];
    return at;
  }

  /** From whole numbers to cents, and from those to doubles. */
  private refit(): void {
    const { words, size, least, most, base } = this;
    const fitsCents = this.scale === 1 && 100 * Math.max(-least, most) <= FARTHEST && Math.abs(100 * base) < LARGEST;
    if (!words || !fitsCents) return void this.asDoubles();
    for (let at = 0; at < size; at++) words[at]! *= 100;
    [this.scale, this.base, this.least, this.most] = [100, 100 * base, 100 * least, 100 * most];
  }
}

/** The order of keys that never rise: from the last to the first, but equal ones as they came. */
function* backwards(keys: Int32Array | Float64Array, size: number): Steps<Uint32Array> {
  const order = new Uint32Array(size);
  let start = 0;
  yield* inSteps(size, ARRAY_STEP, (from, to) => {
    for (let end = from + 1; end <= to; end++) {
      if (end < size && keys[end] === keys[start]) continue;
      for (let place = size - end; start < end; start++) order[place++] = start;
    }
  });
  return order;
}
