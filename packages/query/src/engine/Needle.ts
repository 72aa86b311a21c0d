import { bytesOf } from './FoldedBytes';

const pairCode = (bytes: Uint8Array, at: number) => ((bytes[at]! << 5) ^ bytes[at + 1]!) & 0xfff;

/** A folded word to look for in folded bytes. */
export class Needle {
  readonly bytes: Uint8Array;
  /** 1 for each pair of neighbouring bytes that it has. */
  private readonly pairs = new Uint8Array(0x1000);

  constructor(folded: string) {
    const bytes = (this.bytes = bytesOf(folded));
    for (let at = 0; at < bytes.length - 1; at++) this.pairs[pairCode(bytes, at)] = 1;
  }

  /**
   * Its first place at or after `from`, or -1. It looks at pairs so far apart that each place covers just one. No look
   * waits for the one before it, as it would with skips.
   */
  findIn(text: Uint8Array, from: number): number {
    const { bytes, pairs } = this;
    const stride = bytes.length - 1;
    if (stride === 0) return text.indexOf(bytes[0]!, from);
    for (let at = from + stride - 1, end = text.length - 1; at < end; at += stride) {
      if (pairs[pairCode(text, at)] === 0) continue;
      for (let start = at - stride + 1; start <= at && start + stride <= end; start++) {
        let same = 0;
        while (same <= stride && text[start + same] === bytes[same]) same++;
        if (same > stride) return start;
      }
    }
    return -1;
  }
}
