import { Deflate } from 'fflate';
import { crc32 } from '../workbook/crc32';

/** A zip entry whose packed bytes are ready to write. */
export interface PackedEntry {
  method: number;
  crc: number;
  size: number;
  packed: Blob;
}

const encoder = new TextEncoder();
const longestStoredBlock = 0xffff;

/** Deflates a part as it is written. Its first lines come last, since a sheet's size is known only then. */
export class PackedPart {
  private readonly chunks: Blob[] = [];
  private readonly deflate = new Deflate({ level: 2 }, (chunk) => this.chunks.push(new Blob([chunk])));
  private waiting = '';
  private crc = 0;
  private size = 0;

  write(xml: string): void {
    this.waiting += xml;
    if (this.waiting.length > 65_536) this.flush(false);
  }

  finish(head: string): PackedEntry {
    this.flush(true);
    const bytes = encoder.encode(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${head}`);
    // Stored blocks end on a whole byte, so the deflated rest can follow them as it is.
    const blocks: BlobPart[] = [];
    for (let at = 0; at < bytes.length; at += longestStoredBlock) {
      const block = bytes.subarray(at, at + longestStoredBlock);
      const { length } = block;
      blocks.push(Uint8Array.of(0, length, length >> 8, ~length, ~length >> 8), block);
    }
    const crc = joinChecksums(crc32(bytes, 0), this.crc, this.size);
    return { method: 8, crc, size: bytes.length + this.size, packed: new Blob([...blocks, ...this.chunks]) };
  }

  private flush(isLast: boolean): void {
    const bytes = encoder.encode(this.waiting);
    this.waiting = '';
    this.crc = crc32(bytes, this.crc);
    this.size += bytes.length;
    this.deflate.push(bytes, isLast);
  }
}

/** The checksum of two texts in a row: the first times x^(8 × the second's length), plus the second. */
function joinChecksums(first: number, second: number, secondLength: number): number {
  let shifted = first;
  // The bits are reflected, so bit 23 is x^8.
  for (let left = secondLength, power = 1 << 23; left > 0; left = Math.floor(left / 2)) {
    if (left % 2) shifted = multiply(shifted, power);
    power = multiply(power, power);
  }
  return (shifted ^ second) >>> 0;
}

function multiply(a: number, b: number): number {
  let product = 0;
  for (let bit = 31, term = b; bit >= 0; bit--) {
    if ((a >>> bit) & 1) product ^= term;
    term = (term >>> 1) ^ (term & 1 ? 0xedb88320 : 0);
  }
  return product;
}
