import { importMessage } from './importMessages';
import type { ReadOptions } from './ImportOptions';
import { pacer } from '../pacer';

const CHUNK = 1 << 20;
// Some Node versions decode Windows-1252 as Latin-1, which differs in these 32 places.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The encoding that a byte-order mark names. */
export function markedEncoding([a, b, c]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  return a === 0xfe && b === 0xff ? 'utf-16be' : undefined;
}

/** The text of a file. It rejects bytes that are not text. */
export async function decodeText(bytes: Uint8Array, options: ReadOptions): Promise<string> {
  const encoding = markedEncoding(bytes) ?? options.encoding ?? unmarkedUtf16(bytes);
  const text = encoding
    ? await decode(bytes, encoding, options)
    : ((await decode(bytes, 'utf-8', options)) ?? (await decodeLegacy(bytes, options)));
  if (text === undefined && (options.encoding || markedEncoding(bytes))) {
    throw new Error(importMessage('fileNotInEncoding', options, { encoding: encoding!.toUpperCase() }));
  }
  if (text === undefined || isOtherFormat(text.slice(0, 4096), markedEncoding(bytes) === 'utf-8')) {
    throw new Error(importMessage('fileIsNoTable', options));
  }
  // DOS programs end a file with Ctrl+Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

/** UTF-8 with a stray byte would decode as Windows-1252 too, with every accent garbled. */
async function decodeLegacy(bytes: Uint8Array, options: ReadOptions): Promise<string | undefined> {
  const sample = new TextDecoder().decode(bytes.subarray(0, CHUNK));
  const broken = sample.match(/\ufffd/g)?.length ?? 0;
  const sound = sample.match(/[\x80-\ufffc]/g)?.length ?? 0;
  if (sound > broken) throw new Error(importMessage('fileNotInEncoding', options, { encoding: 'UTF-8' }));
  return decode(bytes, 'windows-1252', options);
}

function isOtherFormat(start: string, isMarkedText: boolean): boolean {
  if (/^(%PDF-|\{\\rtf|\s*<(\?xml|!doctype|html|table))/i.test(start)) return true;
  // oxlint-disable-next-line no-control-regex -- control characters are what tells binary from text
  const controls = start.match(/[\0-\x08\x0e-\x19\x1c-\x1e]/g)?.length ?? 0;
  return !isMarkedText && controls > start.length / 25;
}

/** Separators and line ends have a zero byte in UTF-16, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 4096);
  const zeros = (side: number) => start.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < Math.max(2, start.length / 20)) return undefined;
  return odd > even * 4 ? 'utf-16le' : even > odd * 4 ? 'utf-16be' : undefined;
}

async function decode(bytes: Uint8Array, encoding: string, { signal }: ReadOptions): Promise<string | undefined> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const pause = pacer(signal);
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; at += CHUNK) {
    let part: string;
    try {
      part = decoder.decode(bytes.subarray(at, at + CHUNK), { stream: at + CHUNK < bytes.length });
    } catch {
      return undefined;
    }
    const isWindows = decoder.encoding === 'windows-1252';
    parts.push(isWindows ? part.replace(/[\x80-\x9f]/g, (it) => WINDOWS_1252[it.charCodeAt(0) - 0x80]!) : part);
    await pause();
  }
  return parts.join('');
}
