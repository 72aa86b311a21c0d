import type { Column } from './Column';

/** Whether two columns were described alike, as happens when a component builds its columns on each render. */
export function sameColumn<Row>(a: Column<Row>, b: Column<Row>): boolean {
  const description = ({ type, enum: members, get: _get, to, ...options }: Column<Row>) => [
    type.configure ?? type,
    members?.options,
    // A source that is written inline is a new function at each render.
    typeof to === 'function' ? (to.key ?? to) : to,
    options,
  ];
  return a === b || sameData(description(a), description(b));
}

/** Compares plain objects, arrays, dates and patterns by content, and all else by identity. */
export function sameData(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  // Data this deep holds a cycle, and counts as changed.
  if (depth > 64) return false;
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (a instanceof RegExp && b instanceof RegExp) return String(a) === String(b);
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, i) => sameData(item, b[i], depth + 1));
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].every((key) => sameData(a[key], b[key], depth + 1));
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}
