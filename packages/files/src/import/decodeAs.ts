// Some Node versions decode Windows-1252 as Latin-1, which differs in these 32 places.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The text of some bytes, or `undefined` if they are not valid. Pass a decoder to go on from one piece to the next. */
export function decodeAs(bytes: Uint8Array, encoding: string | TextDecoder, hasMore = false): string | undefined {
  try {
    const decoder = typeof encoding === 'string' ? new TextDecoder(encoding, { fatal: true }) : encoding;
    const text = decoder.decode(bytes, { stream: hasMore });
    if (decoder.encoding !== 'windows-1252') return text;
    return text.replace(/[\x80-\x9f]/g, (it) => WINDOWS_1252[it.charCodeAt(0) - 0x80]!);
  } catch {
    return undefined;
  }
}
