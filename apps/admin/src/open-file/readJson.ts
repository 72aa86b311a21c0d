export type JsonRow = Record<string, unknown>;

/** A list of objects, and the keys that lead to it. */
export interface JsonList {
  path: string;
  rows: JsonRow[];
}

const DEEPEST_WRAPPER = 4;
// A double holds any 15 digits, so only a file with a longer run needs its numbers looked at.
const LONG_DIGITS = /[\d.]{16}/;

const isRow = (value: unknown): value is JsonRow =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The lists of objects in a JSON or JSON Lines file, the longest first. There is at least one. */
export function readJson(bytes: Uint8Array, { isLines = false } = {}): JsonList[] {
  const text = decode(bytes);
  if (!text.trim()) throw new Error('The file is empty.');
  const lines = text.split(/\r\n?|\n/);
  let whole: unknown;
  try {
    whole = parse(text);
  } catch (cause) {
    if (!isWholeObject(lines.find((line) => line.trim()) ?? '')) throw invalid('The file', cause);
    return [{ path: '', rows: readLines(lines) }];
  }

  if (Array.isArray(whole)) {
    if (whole.length === 0) throw new Error('The list in the file is empty.');
    return [checked('', whole)];
  }
  if (isLines && isRow(whole)) return [{ path: '', rows: [whole] }];
  const lists = isRow(whole) ? findLists(whole, []) : [];
  if (lists.length === 0) throw new Error('The file holds no list of objects, such as [{ "name": "Ada" }].');
  const sorted = lists.toSorted(([, a], [, b]) => b.length - a.length);
  // A flaw in the main list is reported, not passed over for a lesser list.
  return sorted
    .filter(([, items], index) => index === 0 || items.every(isRow))
    .map(([path, items]) => checked(path, items));
}

function checked(path: string, items: unknown[]): JsonList {
  if (items.every(isRow)) return { path, rows: items };
  const place = items.findIndex((item) => !isRow(item)) + 1;
  throw new Error(`Item ${place} of ${path ? `"${path}"` : 'the list'} is not an object, so it cannot be a row.`);
}

function findLists(wrapper: JsonRow, keys: string[]): [string, unknown[]][] {
  return Object.entries(wrapper).flatMap(([key, value]): [string, unknown[]][] => {
    if (Array.isArray(value)) return value.some(isRow) ? [[[...keys, key].join('.'), value]] : [];
    return isRow(value) && keys.length < DEEPEST_WRAPPER ? findLists(value, [...keys, key]) : [];
  });
}

function readLines(lines: string[]): JsonRow[] {
  return lines.flatMap((line, index) => {
    if (!line.trim()) return [];
    let row: unknown;
    try {
      row = parse(line);
    } catch (cause) {
      throw invalid(`Line ${index + 1}`, cause);
    }
    if (!isRow(row)) throw new Error(`Line ${index + 1} is not an object, so it cannot be a row.`);
    return [row];
  });
}

function isWholeObject(line: string): boolean {
  try {
    return isRow(JSON.parse(line));
  } catch {
    return false;
  }
}

const invalid = (place: string, cause: unknown) =>
  new Error(`${place} is not valid JSON. ${cause instanceof Error ? cause.message : ''}`, { cause });

/** A number with more digits than a double holds stays as its text, which a number column shows in full. */
function parse(text: string): unknown {
  if (!LONG_DIGITS.test(text)) return JSON.parse(text);
  return JSON.parse(text, (_key, value: unknown, { source = '' }: { source?: string } = {}) =>
    typeof value === 'number' && /^-?[\d.]{16,}$/.test(source) && source !== String(value) ? source : value,
  );
}

/** UTF-16 is known by its byte-order mark, or by the zero half of JSON's first character. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return (first === 0xff && second === 0xfe) || second === 0 ? 'utf-16le' : 'utf-8';
}

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error('The file is not UTF-8 or UTF-16 text. Save it as UTF-8, and open it again.', { cause });
  }
}
