const SLOT = 3;

/** A map from two integers to a positive one. With millions of look-ups, it is several times quicker than a `Map`. */
export class PairTable {
  /** Each slot has the pair and then its value, which is 0 while the slot is free. */
  private slots = new Int32Array(16 * SLOT);
  private mask = 15;
  private size = 0;

  /** 0 if the pair has no value. */
  get(a: number, b: number): number {
    return this.slots[this.find(a, b) + 2]!;
  }

  /** The pair must be new. */
  add(a: number, b: number, value: number): number {
    if (++this.size * 2 > this.mask) this.grow();
    this.put(a, b, value);
    return value;
  }

  private find(a: number, b: number): number {
    const { slots, mask } = this;
    const hash = Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const at = slot * SLOT;
      if (slots[at + 2] === 0 || (slots[at] === a && slots[at + 1] === b)) return at;
    }
  }

  private put(a: number, b: number, value: number): void {
    const at = this.find(a, b);
    this.slots[at] = a;
    this.slots[at + 1] = b;
    this.slots[at + 2] = value;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 2);
    this.mask = this.mask * 2 + 1;
    for (let at = 0; at < old.length; at += SLOT) if (old[at + 2]) this.put(old[at]!, old[at + 1]!, old[at + 2]!);
  }
}
