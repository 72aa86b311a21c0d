import { codeAt } from './codeAt';

// So that nobody can choose texts that all collide.
const SEED = Math.floor(Math.random() * 2 ** 30);

/** Numbers texts from 0 as they are met. */
export class Distinct {
  readonly texts: string[] = [];
  /** Each slot has a text's hash and its number plus 1, which is 0 while the slot is free. */
  private slots = new Int32Array(32);
  private hashes = new Int32Array();

  /**
   * Fills `ids` with the numbers of the first texts of `batch`. In separate short loops the processor waits for many places in memory
   * at once, which makes this about twice as quick as a `Map`.
   */
  number(batch: readonly string[], ids: Int32Array): void {
    const { texts } = this;
    const count = ids.length;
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
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const known = slots[slot + 1]!;
      if (known === 0) {
        slots[slot] = hash;
        return (slots[slot + 1] = texts.push(text)) - 1;
      }
      if (slots[slot] === hash && texts[known - 1] === text) return known - 1;
    }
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
  let hash = SEED;
  for (let at = 0, { length } = text; at < length; at++)
    hash = Math.imul(hash ^ (hash >>> 15) ^ codeAt(text, at), 0x9e3779b1);
  return hash ^ (hash >>> 15);
}
