import { Inflate } from 'fflate';
import { pacer } from '../pacer';
import type { Archive } from '../workbook/Archive';
import { crc32 } from '../workbook/crc32';

// Deflate expands about a thousandfold at most, so one step stays near 16 MB.
const packedStep = 16_384;
const textStep = 65_536;

/** A part's text, unpacked only as fast as it is asked for. It never passes the size that the zip declares. */
export async function* readText(archive: Archive, path: string): AsyncGenerator<string, void> {
  const entry = archive.find(path);
  if (!entry || (entry.method !== 0 && entry.method !== 8)) throw archive.damaged(path);
  const pace = pacer(archive.options.signal);
  const chunks: Uint8Array[] = [];
  const inflate = new Inflate((chunk) => chunks.push(chunk));
  let decoder: TextDecoder | undefined;
  let size = 0;
  let crc = 0;
  for (let at = 0; at < entry.packed.length; at += packedStep) {
    const packed = entry.packed.subarray(at, at + packedStep);
    try {
      if (entry.method === 0) chunks.push(packed);
      else inflate.push(packed, at + packedStep >= entry.packed.length);
    } catch {
      throw archive.damaged(path);
    }
    for (const chunk of chunks.splice(0)) {
      if ((size += chunk.length) > entry.size) throw archive.damaged(path);
      for (let from = 0; from < chunk.length; from += textStep) {
        await pace();
        const piece = chunk.subarray(from, from + textStep);
        crc = crc32(piece, crc);
        decoder ??= new TextDecoder(piece[0] === 0xff ? 'utf-16le' : piece[0] === 0xfe ? 'utf-16be' : 'utf-8');
        yield decoder.decode(piece, { stream: true });
      }
    }
  }
  if (crc !== entry.crc) throw archive.damaged(path);
}
