import type { Context } from '@colonnade/formatters';
import type { Bytes } from '../byteStream';
import { translateExport } from '../exportMessages';
import { chunkEncoder, deflate } from './deflate';

/** A file to put in a zip: its name, in ASCII, and its text in pieces. */
export type ZipPart = [name: string, text: Iterable<string> | AsyncIterable<string>];

const SIZE_LIMIT = 0xffff_fffe;
const VERSION = 20;
const SIZES_FOLLOW = 8;
const DEFLATED = 8;
// 1 January 1980, the earliest: the same rows then give the same bytes.
const DATE = 33;

const short = (value: number) => [value & 255, (value >>> 8) & 255];
const long = (value: number) => [...short(value), ...short(value >>> 16)];

/** A zip, written as its parts arrive. Each part is read to its end before the next is asked for. */
export async function* zipBytes(
  parts: AsyncIterable<ZipPart>,
  ctx: Context,
  limit = SIZE_LIMIT,
): AsyncGenerator<Bytes, void> {
  const encode = chunkEncoder();
  const directory: number[] = [];
  let offset = 0;
  let count = 0;
  const checked = (size: number) => {
    if (size > limit) throw new RangeError(translateExport('exportTooLarge', ctx));
    return size;
  };
  const counted = (bytes: Bytes) => {
    offset = checked(offset + bytes.length);
    return bytes;
  };

  for await (const [path, text] of parts) {
    const name = [...encode(path)];
    const start = offset;
    const method = [VERSION, SIZES_FOLLOW, DEFLATED, 0, DATE].flatMap(short);
    const lengths = [name.length, 0].flatMap(short);
    yield counted(Uint8Array.from([long(0x04034b50), method, [0, 0, 0].flatMap(long), lengths, name].flat()));

    const dataStart = offset;
    let size = 0;
    let crc = 0;
    const plain = async function* () {
      for await (const piece of text) {
        const bytes = encode(piece);
        size = checked(size + bytes.length);
        yield bytes;
      }
    };
    const packed = async function* () {
      crc = yield* deflate(plain());
    };
    for await (const bytes of packed()) yield counted(bytes);

    const sizes = [crc, offset - dataStart, size].flatMap(long);
    yield counted(Uint8Array.from([long(0x08074b50), sizes].flat()));
    const unused = [0, 0, 0, 0, 0].flatMap(short);
    directory.push(...[long(0x02014b50), short(VERSION), method, sizes, lengths, unused, long(start), name].flat());
    count++;
  }
  const end = [long(0x06054b50), [0, 0, count, count].flatMap(short), long(directory.length), long(offset), short(0)];
  yield counted(Uint8Array.from([directory, ...end].flat()));
}
