/** The sort keys of the last row seen, as the database wrote them. */
export type Position = readonly (string | null)[];

// A cursor travels in a URL.
const LONGEST_CURSOR = 2000;

/** FNV-1a. It catches accidents; it is no signature, and a forged cursor only moves within the scope. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** `subject` says which query the position is in. There is no cursor when it would be too long. */
export function writeCursor(position: Position, subject: string): string | undefined {
  const bytes = new TextEncoder().encode(JSON.stringify(position));
  if (bytes.length > LONGEST_CURSOR) return undefined;
  const body = btoa(String.fromCharCode(...bytes))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  return `${body}.${checksum(subject + body)}`;
}

/** Gives `undefined` for a cursor that is mangled, or comes from another query. */
export function readCursor(cursor: unknown, subject: string, length: number): Position | undefined {
  if (typeof cursor !== 'string') return undefined;
  const [body = ''] = cursor.split('.');
  if (cursor !== `${body}.${checksum(subject + body)}`) return undefined;
  try {
    const bytes = Uint8Array.from(atob(body.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0));
    const position: unknown = JSON.parse(new TextDecoder().decode(bytes));
    if (!Array.isArray(position) || position.length !== length) return undefined;
    return position.every((key) => key === null || typeof key === 'string') ? position : undefined;
  } catch {
    return undefined;
  }
}
