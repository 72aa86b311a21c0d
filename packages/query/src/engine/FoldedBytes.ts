import { fold } from '@colonnade/formatters/internal';
import { codeAt } from './codeAt';

const MOST_BYTES_PER_UNIT = 3;
const IN_CONTEXT = 0xfffe;
const UNKNOWN = 0xffff;
// Marks, halves of pairs and Korean letters join their neighbours.
const JOINS = /[\p{M}\p{Cs}\u1100-\u11ff]/u;

/** What a character folds to, or `IN_CONTEXT` if that is not one character whatever stands beside it. */
function foldedCode(code: number): number {
  const character = String.fromCharCode(code);
  const folded = fold(character);
  return folded.length === 1 && !JOINS.test(character + folded)
    ? Math.min(folded.charCodeAt(0), IN_CONTEXT)
    : IN_CONTEXT;
}

/** Each character's `foldedCode`, or `UNKNOWN` until it is met. */
let foldedCodes: Uint16Array | undefined;

function knownCodes(): Uint16Array {
  const codes = new Uint16Array(0x1_0000).fill(UNKNOWN);
  // ASCII has only capitals to fold.
  for (let code = 0; code < 0x80; code++) codes[code] = code >= 0x41 && code <= 0x5a ? code + 0x20 : code;
  return codes;
}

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

function writeUnits(text: string, bytes: Uint8Array, at: number): number {
  for (let unit = 0, { length } = text; unit < length; unit++) at = writeUnit(codeAt(text, unit), bytes, at);
  return at;
}

/** The bytes of a text that is folded already. */
export function bytesOf(folded: string): Uint8Array {
  const bytes = new Uint8Array(folded.length * MOST_BYTES_PER_UNIT);
  return bytes.subarray(0, writeUnits(folded, bytes, 0));
}

/** Folded texts, with nothing between them. */
export interface Lines {
  text: Uint8Array;
  count: number;
  /** Each line's bytes. It is `undefined` when all are as long as the longest. */
  lengths: Uint8Array | Uint32Array | undefined;
  longest: number;
}

/** Folds texts into bytes. That is far quicker than making a folded string of each. */
export class FoldedBytes {
  private readonly table = (foldedCodes ??= knownCodes());
  private bytes = new Uint8Array(1024);
  private lengths = new Uint32Array();
  private count = 0;
  private size = 0;
  private longest = 0;

  /** Starts on at most so many lines. */
  begin(most: number): void {
    if (this.lengths.length < most) this.lengths = new Uint32Array(most);
    this.count = this.size = this.longest = 0;
  }

  /**
   * Adds what `read` gives for each row, while that is text that fits and whose characters are each known to fold to
   * one. Gives the place of the first other row, which may be one whose accessor throws.
   */
  addPlain<Row>(rows: readonly Row[], read: (row: Row) => unknown, each: number, end: number): number {
    const { table, bytes, lengths } = this;
    let { count, size, longest } = this;
    try {
      plain: for (; each < end; each++) {
        const text = read(rows[each]!);
        if (typeof text !== 'string') break;
        const { length } = text;
        if (size + length * MOST_BYTES_PER_UNIT > bytes.length) break;
        let next = size;
        for (let at = 0; at < length; at++) {
          const code = table[codeAt(text, at)]!;
          if (code < 0x80) bytes[next++] = code;
          else if (code >= IN_CONTEXT) break plain;
          else next = writeUnit(code, bytes, next);
        }
        lengths[count++] = next - size;
        if (next - size > longest) longest = next - size;
        size = next;
      }
    } catch {
      // The row is read in the usual way.
    }
    this.count = count;
    this.size = size;
    this.longest = longest;
    return each;
  }

  /** Adds any text, learns its characters and makes room for more. */
  add(text: string): void {
    const { table, size } = this;
    for (let at = 0, { length } = text; at < length; at++) {
      const code = codeAt(text, at);
      if (table[code] === UNKNOWN) table[code] = foldedCode(code);
    }
    const folded = fold(text);
    const needed = size + MOST_BYTES_PER_UNIT * Math.max(text.length, folded.length);
    if (needed > this.bytes.length) {
      const larger = new Uint8Array(2 * needed);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.size = writeUnits(folded, this.bytes, size);
    this.lengths[this.count++] = this.size - size;
    this.longest = Math.max(this.longest, this.size - size);
  }

  finish(): Lines {
    const { count, size, longest } = this;
    const all = this.lengths.subarray(0, count);
    const lengths = longest * count === size ? undefined : longest <= 0xff ? new Uint8Array(all) : all.slice();
    return { text: this.bytes.slice(0, size), count, lengths, longest };
  }
}
