import { isBlank } from '../isBlank';

/** Any value as it is, for when it does not fit its type. Plain objects and lists show as JSON. Never throws. */
export function displayText(value: unknown): string {
  if (typeof value === 'string') return value;
  try {
    if (isBlank(value)) return '';
    if (value instanceof Date) return value.toISOString();
    // oxlint-disable-next-line typescript/no-base-to-string -- the default text is what the next line looks for
    const text = !Array.isArray(value) && typeof value?.toString === 'function' ? String(value) : undefined;
    return text === undefined || text.startsWith('[object ') ? toJson(value) : text;
  } catch {
    return '…';
  }
}

function toJson(value: unknown): string {
  const parents: unknown[] = [];
  return JSON.stringify(value, function (this: unknown, _key, item: unknown) {
    if (typeof item === 'bigint') return String(item);
    parents.length = parents.indexOf(this) + 1;
    if (parents.includes(item)) return '…';
    const plain = item instanceof Map || item instanceof Set ? [...item] : item;
    parents.push(item, plain);
    return plain;
  });
}
