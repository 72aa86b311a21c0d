import type { Context } from '@colonnade/formatters';
import { WorkbookError } from './WorkbookError';

/** One file of a zip, still packed. */
export interface ZipEntry {
  name: string;
  /** 0 is stored, 8 is deflated. */
  method: number;
  crc: number;
  /** The unpacked size that the zip claims. */
  size: number;
  packed: Uint8Array;
}

const inZip64 = 0xffffffff;

/** Lists a zip from its central directory, which has the true sizes even where data descriptors are used. */
export function listZip(bytes: Uint8Array, ctx: Context): ZipEntry[] {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) throw new WorkbookError('workbookNotFound', ctx);
  try {
    return readDirectory(bytes, ctx);
  } catch (error) {
    // A DataView throws this for an offset that points past the end.
    throw error instanceof RangeError ? new WorkbookError('workbookCutOff', ctx) : error;
  }
}

function readDirectory(bytes: Uint8Array, ctx: Context): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => u32(at) + u32(at + 4) * 2 ** 32;
  const cutOff = () => new WorkbookError('workbookCutOff', ctx);

  let end = bytes.length - 22;
  while (u32(end) !== 0x06054b50) if (--end < bytes.length - 2 ** 20) throw cutOff();
  const end64 = end >= 20 && u32(end - 20) === 0x07064b50 ? u64(end - 12) : undefined;
  const count = end64 === undefined ? u16(end + 10) : u64(end64 + 32);
  let at = end64 === undefined ? u32(end + 16) : u64(end64 + 48);

  const decoder = new TextDecoder();
  const entries: ZipEntry[] = [];
  while (entries.length < count) {
    if (u32(at) !== 0x02014b50) throw cutOff();
    if (u16(at + 8) & 1) throw new WorkbookError('workbookEncrypted', ctx);
    const extras = at + 46 + u16(at + 28);
    const extrasEnd = extras + u16(at + 30);
    let wide = extras;
    while (wide + 4 <= extrasEnd && u16(wide) !== 1) wide += 4 + u16(wide + 2);
    const widen = (value: number) => (value === inZip64 ? u64((wide += 8) - 4) : value);
    const size = widen(u32(at + 24));
    const packedSize = widen(u32(at + 20));
    const header = widen(u32(at + 42));
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    if (u32(header) !== 0x04034b50 || start + packedSize > bytes.length) throw cutOff();
    const name = decoder.decode(bytes.subarray(at + 46, extras));
    const packed = bytes.subarray(start, start + packedSize);
    entries.push({ name, method: u16(at + 10), crc: u32(at + 16), size, packed });
    at = extrasEnd + u16(at + 32);
  }
  return entries;
}
