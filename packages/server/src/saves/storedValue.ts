import type { ValueType } from '@colonnade/columns';
import { isBlankValue, listItems, toScalar } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText, toDecimalText } from '@colonnade/formatters/internal';
import type { TableColumn } from '../dialects/Saving';
import type { TableFacts } from './TableFacts';
import type { Sql } from '../sql/Field';
import { isJson } from './mergeJson';

const EMPTY_DEFAULT = /^(?:'(|\{\}|\[\])'|array\[\])(?:::[^|]+)?$/i;

/** What a column that cannot be null takes for a blank: its default if that is empty, and for a list no items. */
function emptyValue({ kind }: ValueType, { required, fallback, type }: TableColumn): string | null {
  if (!required) return null;
  if (kind === 'list') return type.family === 'array' ? '{}' : '[]';
  const match = EMPTY_DEFAULT.exec(fallback ?? '');
  return match && (match[1] ?? '{}');
}

function heldValue(type: ValueType, value: unknown, ctx: ResolvedContext): unknown {
  return type.toScalar ? (toScalar(type, value, ctx) ?? value) : value;
}

export const jsonText = (value: unknown) =>
  JSON.stringify(value, (_key, item: unknown) => (typeof item === 'bigint' ? String(item) : item));

/** The JSON for a checked value, given the JSON that it replaces. */
export function storedJson(
  type: ValueType,
  value: unknown,
  into: TableColumn,
  before: string | null,
  ctx: ResolvedContext,
) {
  if (isBlankValue(value)) return emptyValue(type, into);
  const held = heldValue(type, value, ctx);
  if (type.kind === 'number' && typeof held !== 'number') return toDecimalText(displayText(held));
  if (type.kind !== 'text') return jsonText(held);
  // The cell shows a string bare and anything else as JSON. A mistyped object must fail, and not become a string.
  const text = displayText(held);
  const isStructure = (json: string | null) => /^\s*[[{]/.test(json ?? '');
  const isString = before?.trimStart().startsWith('"') || !(isJson(text) || isStructure(text) || isStructure(before));
  return isString ? JSON.stringify(text) : text;
}

function storedText(type: ValueType, value: unknown, into: TableColumn, ctx: ResolvedContext): string {
  const [scalar, held] = [toScalar(type, value, ctx), heldValue(type, value, ctx)];
  switch (type.kind) {
    case 'list':
      return JSON.stringify(listItems(value).map((item) => (item === null ? null : displayText(item))));
    case 'instant':
      // Text keeps its microseconds.
      if (typeof held === 'string' && into.keepsOffsets) return held;
      return String(scalar);
    case 'number':
      // An integer column takes 12 but not 12.00.
      return scalar === undefined ? displayText(value) : toDecimalText(String(scalar));
    case 'day':
    case 'time':
      return displayText(scalar ?? value);
    case 'boolean':
      return String(held);
    case 'text':
    case 'code':
    case 'opaque':
      return displayText(held);
  }
}

/** A checked value for a column that is not JSON. */
export function storedValue(
  type: ValueType,
  value: unknown,
  into: TableColumn,
  { saving, name }: TableFacts,
  ctx: ResolvedContext,
): Sql {
  if (isBlankValue(value)) return saving.asStored(emptyValue(type, into), into);
  return saving.storedValue(type, storedText(type, value, into, ctx), into, name);
}
