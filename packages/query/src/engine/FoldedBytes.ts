import { fold } from '@colonnade/formatters/internal';
import { codeAt } from './codeAt';

const LINE_BREAK = 10;
const MOST_BYTES_PER_UNIT = 3;
const IN_CONTEXT = 0xffff;
// Marks, halves of pairs and Korean letters join their neighbours.
const JOINS = /[\p{M}\p{Cs}\u1100-\u11ff]/u;

/** What a character folds to, or `IN_CONTEXT` if that is not one character whatever stands beside it. */
function foldedCode(code: number): number {
  const character = String.fromCharCode(code);
  const folded = fold(character);
  return (folded.length === 1 && !JOINS.test(character + folded) && folded.charCodeAt(0)) || IN_CONTEXT;
}

/** Each character's `foldedCode`, or 0 until it is met. */
let foldedCodes: Uint16Array | undefined;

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

/** Folded texts, each followed by a line break, which no search word holds. */
export interface Lines {
  text: Uint8Array;
  /** Each line's bytes, with its break. It is `undefined` when all are as long as the longest. */
  lengths: Uint8Array | Uint32Array | undefined;
  longest: number;
}

/** Folds texts into bytes. That is far quicker than making a folded string of each. */
export class FoldedBytes {
  private readonly table = (foldedCodes ??= new Uint16Array(0x1_0000));
  private bytes = new Uint8Array();
  private lengths = new Uint32Array();
  private size = 0;

  linesOf(texts: readonly string[], count: number): Lines {
    if (this.lengths.length < count) this.lengths = new Uint32Array(count);
    const lengths = this.lengths.subarray(0, count);
    this.size = 0;
    for (let at = this.addPlain(texts, 0, count); at < count; at = this.addPlain(texts, at + 1, count))
      lengths[at] = this.add(texts[at]!);
    const [text, longest] = [this.bytes.slice(0, this.size), greatest(lengths)];
    if (longest * count === text.length) return { text, lengths: undefined, longest };
    return { text, lengths: longest <= 0xff ? new Uint8Array(lengths) : lengths.slice(), longest };
  }

  /** Adds texts while they fit and each of their characters is known to fold to one. Gives the place of the first other. */
  private addPlain(texts: readonly string[], each: number, count: number): number {
    const { table, bytes, lengths } = this;
    let { size } = this;
    for (; each < count; each++) {
      const text = texts[each]!;
      const { length } = text;
      if (size + length * MOST_BYTES_PER_UNIT >= bytes.length) break;
      let end = size;
      let at = 0;
      for (; at < length; at++) {
        const code = table[codeAt(text, at)]!;
        if (code === 0 || code === IN_CONTEXT) break;
        if (code < 0x80) bytes[end++] = code;
        else end = writeUnit(code, bytes, end);
      }
      if (at < length) break;
      bytes[end++] = LINE_BREAK;
      lengths[each] = end - size;
      size = end;
    }
    this.size = size;
    return each;
  }

  /** Adds any text, learns its characters and makes room for more. Gives the length of its line. */
  private add(text: string): number {
    const { table, size } = this;
    for (let at = 0, { length } = text; at < length; at++) table[codeAt(text, at)] ||= foldedCode(codeAt(text, at));
    const folded = fold(text);
    const needed = size + folded.length * MOST_BYTES_PER_UNIT + 1;
    if (needed > this.bytes.length) {
      const larger = new Uint8Array(2 * needed);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.size = writeUnits(folded, this.bytes, size);
    this.bytes[this.size++] = LINE_BREAK;
    return this.size - size;
  }
}

function greatest(numbers: Uint32Array): number {
  let most = 0;
  for (let at = 0; at < numbers.length; at++) if (numbers[at]! > most) most = numbers[at]!;
  return most;
}
