import { fold } from '@colonnade/formatters/internal';

/** Joins texts, each folded and followed by a line break. */
export interface FoldedLines {
  /** Returns the folded length. */
  add(text: string): number;
  joined(): string;
}

// jsdom, as Jest sets it up, has no `TextDecoder`.
export const foldedLines = (): FoldedLines => (typeof TextDecoder === 'function' ? new ByteLines() : plainLines());

function plainLines(): FoldedLines {
  const lines: string[] = [];
  return { add: (text) => lines[lines.push(fold(text)) - 1]!.length, joined: () => `${lines.join('\n')}\n` };
}

const LINE_BREAK = 10;
const IN_CONTEXT = 0xffff;
// Marks, halves of pairs and Korean letters join their neighbours.
const JOINS = /[\p{M}\p{Cs}\u1100-\u11ff]/u;
const FIRST_ROOM = 65_536;
const MOST_BYTES_PER_CHARACTER = 3;

/** By character, what it folds to, or `IN_CONTEXT` if that is not one character whatever stands beside it. */
let foldedCodes: Uint16Array | undefined;

function foldedCode(code: number): number {
  const character = String.fromCharCode(code);
  const folded = fold(character);
  return (folded.length === 1 && !JOINS.test(character + folded) && folded.charCodeAt(0)) || IN_CONTEXT;
}

/** Writes UTF-8 and decodes it once, which is far quicker than making a folded string of each text. */
class ByteLines implements FoldedLines {
  private readonly table = (foldedCodes ??= new Uint16Array(0x1_0000));
  private bytes = new Uint8Array(FIRST_ROOM);
  private size = 0;

  add(text: string): number {
    const { table } = this;
    const { length } = text;
    const bytes = this.roomFor(length);
    let { size } = this;
    for (let at = 0; at < length; at++) {
      const code = text.charCodeAt(at);
      const folded = table[code]! || (table[code] = foldedCode(code));
      if (folded < 0x80) bytes[size++] = folded;
      else if (folded === IN_CONTEXT) return this.addFolded(fold(text));
      else {
        if (folded < 0x800) bytes[size++] = 0xc0 | (folded >> 6);
        else {
          bytes[size++] = 0xe0 | (folded >> 12);
          bytes[size++] = 0x80 | ((folded >> 6) & 0x3f);
        }
        bytes[size++] = 0x80 | (folded & 0x3f);
      }
    }
    bytes[size] = LINE_BREAK;
    this.size = size + 1;
    return length;
  }

  joined(): string {
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(this.bytes.subarray(0, this.size));
  }

  private addFolded(folded: string): number {
    this.size += new TextEncoder().encodeInto(`${folded}\n`, this.roomFor(folded.length).subarray(this.size)).written;
    return folded.length;
  }

  private roomFor(characters: number): Uint8Array {
    const needed = this.size + characters * MOST_BYTES_PER_CHARACTER + 1;
    if (needed <= this.bytes.length) return this.bytes;
    const larger = new Uint8Array(2 * needed);
    larger.set(this.bytes);
    return (this.bytes = larger);
  }
}
