import { bytesOf } from './FoldedBytes';

/** A folded word to look for in folded bytes. */
export class Needle {
  readonly bytes: Uint8Array;
  /** 1 for each pair of neighbouring bytes that it has. */
  private readonly pairs = new Uint8Array(0x1_0000);

  private last: { text: Uint8Array; view: DataView } | undefined;

  constructor(folded: string) {
    const bytes = (this.bytes = bytesOf(folded));
    for (let at = 0; at < bytes.length - 1; at++) this.pairs[bytes[at]! | (bytes[at + 1]! << 8)] = 1;
  }

  /**
   * Its first place at or after `from`, or -1. It looks at pairs so far apart that each place covers just one. No look
   * waits for the one before it, as it would with skips.
   */
  findIn(text: Uint8Array, from: number): number {
    const { bytes, pairs } = this;
    const stride = bytes.length - 1;
    if (stride === 0) return text.indexOf(bytes[0]!, from);
    if (this.last?.text !== text) this.last = { text, view: new DataView(text.buffer, text.byteOffset, text.length) };
    const { view } = this.last;
    const end = text.length - 1;
    for (let at = from + stride - 1; (at = nextPair(view, pairs, at, stride, end)) < end; at += stride) {
      for (let start = at - stride + 1; start <= at && start + stride <= end; start++) {
        let same = 0;
        while (same <= stride && text[start + same] === bytes[same]) same++;
        if (same > stride) return start;
      }
    }
    return -1;
  }
}

/** The first place, in strides from `at`, that has one of the pairs. */
function nextPair(text: DataView, pairs: Uint8Array, at: number, stride: number, end: number): number {
  for (const last = end - 3 * stride; at < last; at += 4 * stride) {
    if (
      pairs[text.getUint16(at, true)]! |
      pairs[text.getUint16(at + stride, true)]! |
      pairs[text.getUint16(at + 2 * stride, true)]! |
      pairs[text.getUint16(at + 3 * stride, true)]!
    )
      break;
  }
  while (at < end && !pairs[text.getUint16(at, true)]) at += stride;
  return at;
}
