const TAG = '$type';

/** JSON in which a `bigint` and a `Date` keep their kind: `{ "$type": "bigint", "value": "12" }`. */
export function toWireJson(data: unknown): string {
  return JSON.stringify(data, function (this: Record<string, unknown>, key, value: unknown) {
    // `value` has already been through `toJSON`.
    const own = this[key];
    if (typeof own === 'bigint') return { [TAG]: 'bigint', value: String(own) };
    if (own instanceof Date) return value === null ? null : { [TAG]: 'date', value };
    // Data that happens to look like a tag must come back as it was.
    return isTagged(value) ? { [TAG]: 'object', value: Object.entries(value) } : value;
  });
}

/** Reads what `toWireJson` wrote, and any plain JSON. Throws on anything else. */
export function fromWireJson(text: string): unknown {
  return text.includes(`"${TAG}"`) ? JSON.parse(text, revive) : JSON.parse(text);
}

function revive(_key: string, item: unknown): unknown {
  if (!isTagged(item)) return item;
  const { [TAG]: kind, value } = item;
  if (kind === 'object' && Array.isArray(value)) return Object.fromEntries(value);
  if (typeof value !== 'string') return item;
  if (kind === 'bigint' && /^-?\d{1,1000}$/.test(value)) return BigInt(value);
  return kind === 'date' && !Number.isNaN(Date.parse(value)) ? new Date(value) : item;
}

function isTagged(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, TAG);
}
