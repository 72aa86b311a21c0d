import { decodeAs } from './decodeAs';
import { guessEncoding } from './guessEncoding';
import { importMessage } from './importMessages';
import type { ReadOptions } from './ImportOptions';
import { pacer } from '../pacer';

const CHUNK = 1 << 20;
/* oxlint-disable no-control-regex -- control characters are what tells binary from text */
const CONTROLS = /[\0-\x08\x0e-\x19\x1c-\x1e]/g;
// Exports of fixed-width fields fill them with zero bytes.
const FIELD_PADDING = /(?<=[^\0])\0{1,255}(?=[,;\t|\r\n"]|$)/g;
/* oxlint-enable no-control-regex */

/** The encoding that a byte-order mark names. */
export function markedEncoding([a, b, c]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  return a === 0xfe && b === 0xff ? 'utf-16be' : undefined;
}

/** A file's text, and how it was decoded. */
export interface Decoded {
  text: string;
  encoding: string;
  /** Set when the encoding is a guess: a piece of the text that depends on it. */
  doubt?: string | undefined;
}

/** The text of a file. It rejects bytes that are not text. */
export async function decodeText(bytes: Uint8Array, options: ReadOptions): Promise<Decoded> {
  const stated = markedEncoding(bytes) ?? options.encoding;
  const known = stated ?? unmarkedUtf16(bytes);
  const isMarkedText = markedEncoding(bytes) === 'utf-8';
  if (!known && isBinary(decodeAs(bytes.subarray(0, 4096), 'windows-1252')!, isMarkedText)) {
    throw new Error(importMessage('fileIsNoTable', options));
  }
  let found: Omit<Decoded, 'text'> = { encoding: known ?? 'utf-8' };
  let text = await decode(bytes, found.encoding, options);
  if (text === undefined && !known) {
    found = await legacyEncoding(bytes, options);
    text = await decode(bytes, found.encoding, options);
  }
  if (text === undefined && (stated || !known)) {
    throw new Error(importMessage('fileNotInEncoding', options, { encoding: found.encoding.toUpperCase() }));
  }
  if (text === undefined || isBinary(text.slice(0, 4096), isMarkedText))
    throw new Error(importMessage('fileIsNoTable', options));
  // DOS programs end a file with Ctrl+Z.
  return { ...found, text: text.endsWith('\x1a') ? text.slice(0, -1) : text };
}

async function legacyEncoding(bytes: Uint8Array, options: ReadOptions): Promise<Omit<Decoded, 'text'>> {
  const sample = new TextDecoder().decode(bytes.subarray(0, CHUNK));
  const declared = /^\s*<[^]{0,2000}?(?:charset|encoding)=["']?(?!utf)([\w-]+)/i.exec(sample)?.[1];
  if (declared && decodeAs(new Uint8Array(), declared) === '') return { encoding: declared.toLowerCase() };
  // UTF-8 with a stray byte would decode as something else too, with every accent garbled.
  const broken = sample.match(/\ufffd/g)?.length ?? 0;
  const sound = sample.match(/[\x80-\ufffc]/g)?.length ?? 0;
  if (sound >= 2 * broken && sound > 0)
    throw new Error(importMessage('fileNotInEncoding', options, { encoding: 'UTF-8' }));
  return guessEncoding(bytes, options.locale);
}

function isBinary(start: string, isMarkedText: boolean): boolean {
  if (/^(%PDF-|\{\\rtf|MIME-Version:)/i.test(start)) return true;
  const controls = start.replace(FIELD_PADDING, '').match(CONTROLS)?.length ?? 0;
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
    const part = decodeAs(bytes.subarray(at, at + CHUNK), decoder, at + CHUNK < bytes.length);
    if (part === undefined) return undefined;
    parts.push(part);
    await pause();
  }
  return parts.join('');
}
