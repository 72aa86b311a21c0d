import { toDecimalText } from '@colonnade/formatters/internal';
import { replaceNumbers } from '../sql/exactJson';

/** A number as it was written. */
interface Digits {
  digits: string;
}
type Json = null | boolean | string | Digits | Json[] | Map<string, Json>;

// No jsonb has this key.
const DIGITS_KEY = '\0';

function revive(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const entries = new Map(Object.entries(value));
  return entries.has(DIGITS_KEY) ? { digits: entries.get(DIGITS_KEY) } : entries;
}

const parse = (json: string): Json =>
  JSON.parse(
    replaceNumbers(json, (digits) => JSON.stringify({ [DIGITS_KEY]: digits })),
    revive,
  );

const isDigits = (value: Json | undefined): value is Digits =>
  typeof value === 'object' && !!value && 'digits' in value;

function write(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(write).join(',')}]`;
  if (value instanceof Map) return `{${[...value].map(([key, item]) => `${write(key)}:${write(item)}`).join(',')}}`;
  return isDigits(value) ? value.digits : JSON.stringify(value);
}

/** `given`, with each part that says the same as the stored one replaced by that very part. */
function shared(stored: Json | undefined, given: Json): Json {
  if (isDigits(stored)) {
    // A row has a long number as text.
    const isSame = isDigits(given)
      ? toDecimalText(given.digits) === toDecimalText(stored.digits)
      : given === stored.digits && stored.digits.length > 15;
    return isSame ? stored : given;
  }
  if (Array.isArray(stored) && Array.isArray(given)) {
    // An item may have moved by as many places as were added or taken away before it.
    const shift = stored.length - given.length;
    const items = given.map((item, at) => {
      const moved = shift === 0 ? undefined : stored[at + shift];
      return moved !== undefined && shared(moved, item) === moved ? moved : shared(stored[at], item);
    });
    return shift === 0 && items.every((item, at) => item === stored[at]) ? stored : items;
  }
  if (!(stored instanceof Map && given instanceof Map)) return given;
  const entries = [...given].map(([key, item]) => [key, shared(stored.get(key), item)] as const);
  const isSame = entries.length === stored.size && entries.every(([key, item]) => item === stored.get(key));
  return isSame ? stored : new Map(entries);
}

/** Makes in `merged` the changes that lead from `stored` to `changed`. */
function withChanges(merged: Json | undefined, stored: Json | undefined, changed: Json): Json {
  if (merged !== undefined && changed === stored) return merged;
  if (!(merged instanceof Map && changed instanceof Map)) return changed;
  const before = stored instanceof Map ? stored : new Map<string, Json>();
  const result = new Map([...merged].filter(([key, item]) => changed.has(key) || item !== before.get(key)));
  for (const [key, item] of changed) {
    if (item !== before.get(key)) result.set(key, withChanges(merged.get(key), before.get(key), item));
  }
  return result;
}

export function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** One JSON text with the changes that each version makes to the stored one. What none changes keeps its digits. */
export function mergeJson(storedText: string | null, versions: readonly (string | null)[]): string | null {
  // For the database to refuse.
  const broken = versions.find((text) => text !== null && !isJson(text));
  if (broken !== undefined) return broken;
  if (versions.at(-1) === null) return null;
  const stored = storedText === null ? undefined : parse(storedText);
  const [first, ...others] = versions.map((text) => shared(stored, parse(text ?? 'null')));
  return write(others.reduce((merged, version) => withChanges(merged, stored, version), first!));
}
