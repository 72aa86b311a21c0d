import { fold } from '@colonnade/formatters/internal';
import { codeAt } from './codeAt';
import { foldedCode, foldedCodes, IN_CONTEXT } from './foldedCodes';

const LINE_BREAK = 10;
const MOST_BYTES_PER_UNIT = 3;

/** Writes one UTF-16 unit as UTF-8 would, so that no unit's bytes are found within another's. Gives the next place. */
function writeUnit(code: number, bytes: Uint8Array, at: number): number {
  if (code < 0x80) bytes[at++] = code;
  else {
    if (code < 0x800) bytes[at++] = 0xc0 | (code >> 6);
    else {
      bytes[at++] = 0xe0 | (code >> 12);
      bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
    }
    bytes[at++] = 0x80 | (code & 0x3f);
  }
  return at;
}

/** Folds texts into bytes, each followed by a line break. That is far quicker than making a folded string of each. */
export class FoldedBytes {
  private readonly table = foldedCodes();
  private bytes = new Uint8Array();
  private size = 0;

  /** Gives the number of its bytes, with the line break. */
  add(text: string): number {
    const { table, size: start } = this;
    const { length } = text;
    const bytes = this.roomFor(length);
    let size = start;
    for (let at = 0; at < length; at++) {
      const code = codeAt(text, at);
      const folded = table[code]! || (table[code] = foldedCode(code));
      if (folded < 0x80) bytes[size++] = folded;
      else if (folded === IN_CONTEXT) return this.addFolded(fold(text));
      else size = writeUnit(folded, bytes, size);
    }
    bytes[size] = LINE_BREAK;
    return (this.size = size + 1) - start;
  }

  addFolded(folded: string): number {
    const [bytes, start] = [this.roomFor(folded.length), this.size];
    for (let at = 0; at < folded.length; at++) this.size = writeUnit(folded.charCodeAt(at), bytes, this.size);
    bytes[this.size++] = LINE_BREAK;
    return this.size - start;
  }

  /** Gives what has been added, and starts again. */
  take(): Uint8Array {
    const taken = this.bytes.slice(0, this.size);
    this.size = 0;
    return taken;
  }

  private roomFor(units: number): Uint8Array {
    const needed = this.size + units * MOST_BYTES_PER_UNIT + 1;
    if (needed <= this.bytes.length) return this.bytes;
    const larger = new Uint8Array(2 * needed);
    larger.set(this.bytes);
    return (this.bytes = larger);
  }
}

const pairCode = (bytes: Uint8Array, at: number) => ((bytes[at]! << 5) ^ bytes[at + 1]!) & 0xfff;

/** A folded word to look for in such bytes. */
export class Needle {
  readonly bytes: Uint8Array;
  /** 1 for each pair of neighbouring bytes that it has. */
  private readonly pairs = new Uint8Array(0x1000);

  constructor(folded: string) {
    const writer = new FoldedBytes();
    writer.addFolded(folded);
    const bytes = (this.bytes = writer.take().subarray(0, -1));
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
