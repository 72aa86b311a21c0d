import { codeAt } from './codeAt';

// Past this, growing the table would stall the page, and few texts repeat anyway.
const MOST_LOOKED_UP = 250_000;
// If nearly all of so many are different, they are names or numbers that hardly repeat.
const TRIED = 20_000;
// Only texts that were made to collide go further, and they are then taken as new.
const MOST_PROBES = 64;

/** Numbers texts from 0 as they are met. Once looking for repeats no longer pays, a text may get a second number. */
export class Distinct {
  readonly texts: string[] = [];
  /** Each slot has a text's hash and its number plus 1, which is 0 while the slot is free. */
  private slots = new Int32Array(32);
  private hashes = new Int32Array();
  private met = 0;
  private isLooking = true;

  /**
   * Fills `ids` with the numbers of the first texts of `batch`. In separate short loops the processor waits for many places in memory
   * at once, which makes this about twice as quick as a `Map`.
   */
  number(batch: readonly string[], ids: Float64Array): void {
    const { texts } = this;
    const count = ids.length;
    this.isLooking &&= texts.length < MOST_LOOKED_UP && (texts.length < TRIED || texts.length < this.met * 0.98);
    this.met += count;
    if (!this.isLooking) {
      for (let at = 0; at < count; at++) ids[at] = texts.push(batch[at]!) - 1;
      return;
    }
    while (4 * (texts.length + count) > this.slots.length) this.grow();
    if (this.hashes.length < count) this.hashes = new Int32Array(count);
    const { slots, hashes } = this;
    const mask = slots.length - 2;
    for (let at = 0; at < count; at++) hashes[at] = hashOf(batch[at]!);
    for (let at = 0; at < count; at++) ids[at] = slots[(hashes[at]! & mask) + 1]! - 1;
    for (let at = 0; at < count; at++) {
      if (ids[at]! < 0 || slots[hashes[at]! & mask] !== hashes[at] || texts[ids[at]!] !== batch[at])
        ids[at] = this.find(batch[at]!, hashes[at]!);
    }
  }

  private find(text: string, hash: number): number {
    const { slots, texts } = this;
    for (let probe = 0; probe < MOST_PROBES; probe++) {
      const slot = (hash + 2 * probe) & (slots.length - 2);
      const known = slots[slot + 1]!;
      if (known === 0) {
        slots[slot] = hash;
        return (slots[slot + 1] = texts.push(text)) - 1;
      }
      if (slots[slot] === hash && texts[known - 1] === text) return known - 1;
    }
    return texts.push(text) - 1;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 2));
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] === 0) continue;
      let slot = old[at]! & (slots.length - 2);
      while (slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 2);
      slots[slot] = old[at]!;
      slots[slot + 1] = old[at + 1]!;
    }
  }
}

function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0, { length } = text; at < length; at++)
    hash = Math.imul(hash ^ (hash >>> 15) ^ codeAt(text, at), 0x9e3779b1);
  return hash ^ (hash >>> 15);
}
