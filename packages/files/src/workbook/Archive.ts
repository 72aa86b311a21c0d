import type { Context } from '@colonnade/formatters';
import { Inflate } from 'fflate';
import { crc32 } from './crc32';
import { explainOleFile, isOleFile } from './explainOleFile';
import { listZip, type ZipEntry } from './listZip';
import { pacer } from '../pacer';
import { WorkbookError } from './WorkbookError';
import { XmlScanner, type XmlHandler } from './XmlScanner';

export interface ArchiveOptions extends Context {
  signal?: AbortSignal | undefined;
  limits: { unpackedBytes: number };
}

// Deflate expands about a thousandfold at most, so one step of a zip bomb stays near 16 MB.
const step = 16_384;
// A sound stream gives something at least once in a stored block, which is 64 KB at most.
const mostIdleSteps = 16;

/** Part names ignore case, and writers disagree on slashes and percent signs. */
function keyOf(path: string): string {
  const key = path.replaceAll('\\', '/').replace(/^\/+/, '');
  try {
    return decodeURIComponent(key).toLowerCase();
  } catch {
    return key.toLowerCase();
  }
}

/** The parts of an Office file, each unpacked only when asked for. */
export class Archive {
  readonly entries: readonly ZipEntry[];
  readonly options: ArchiveOptions;
  private readonly byKey: Map<string, ZipEntry>;
  /** By part, so that reading a sheet twice does not count twice. */
  private readonly unpacked = new Map<ZipEntry, number>();
  private total = 0;

  constructor(bytes: Uint8Array, options: ArchiveOptions) {
    if (isOleFile(bytes)) throw new Error(explainOleFile(bytes, options));
    this.options = options;
    this.entries = listZip(bytes, options);
    this.byKey = new Map(this.entries.map((entry) => [keyOf(entry.name), entry]));
  }

  find(path: string): ZipEntry | undefined {
    return this.byKey.get(keyOf(path));
  }

  damaged(part: string): WorkbookError {
    return new WorkbookError('workbookDamaged', this.options, { part });
  }

  async scan(path: string, handler: XmlHandler): Promise<void> {
    const scanner = new XmlScanner(handler);
    try {
      for await (const piece of this.stream(path)) scanner.push(piece);
      scanner.finish();
    } catch (error) {
      throw error instanceof SyntaxError ? this.damaged(path) : error;
    }
  }

  async text(path: string): Promise<string> {
    const pieces: string[] = [];
    for await (const piece of this.stream(path)) pieces.push(piece);
    return pieces.join('');
  }

  private count(entry: ZipEntry, size: number): void {
    const before = this.unpacked.get(entry) ?? 0;
    if (size <= before) return;
    const limit = this.options.limits.unpackedBytes;
    if (this.total + size - before > limit) {
      const megabytes = limit / (limit % 2 ** 20 === 0 ? 2 ** 20 : 1e6);
      throw new WorkbookError('workbookTooLarge', this.options, { megabytes });
    }
    this.total += size - before;
    this.unpacked.set(entry, size);
  }

  /** A part's text, unpacked only as fast as it is asked for. */
  async *stream(path: string): AsyncGenerator<string, void> {
    const entry = this.find(path);
    if (!entry || (entry.method !== 0 && entry.method !== 8)) throw this.damaged(path);
    // The claimed size refuses an honest file at once; the real size, below, catches one that lies.
    this.count(entry, entry.size);
    const pace = pacer(this.options.signal);
    const chunks: Uint8Array[] = [];
    const inflate = new Inflate((chunk) => chunks.push(chunk));
    let decoder: TextDecoder | undefined;
    let size = 0;
    let crc = 0;
    let idleSteps = 0;
    // Past the end of its stream, the inflater keeps all that it is given and copies it again at every step.
    for (let at = 0; at < entry.packed.length && idleSteps < mostIdleSteps; at += step) {
      const packed = entry.packed.subarray(at, at + step);
      try {
        if (entry.method === 0) chunks.push(packed);
        else inflate.push(packed, at + step >= entry.packed.length);
      } catch {
        throw this.damaged(path);
      }
      idleSteps = chunks.some((chunk) => chunk.length > 0) ? 0 : idleSteps + 1;
      for (const chunk of chunks.splice(0)) {
        this.count(entry, (size += chunk.length));
        for (let from = 0; from < chunk.length; from += step * 4) {
          await pace();
          const piece = chunk.subarray(from, from + step * 4);
          crc = crc32(piece, crc);
          decoder ??= new TextDecoder(piece[0] === 0xff ? 'utf-16le' : piece[0] === 0xfe ? 'utf-16be' : 'utf-8');
          yield decoder.decode(piece, { stream: true });
        }
      }
    }
    if (crc !== entry.crc) throw this.damaged(path);
  }
}
