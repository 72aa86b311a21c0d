import type { Enum } from '@colonnade/columns';
import { toDecimalText, toNumeric } from '@colonnade/formatters/internal';
import type { Storage } from './Field';

/** A number where one holds every digit, and otherwise the decimal text. */
export function readNumeric(text: string): number | string | null {
  const near = Number(text);
  if (text.length <= 15 && Number.isFinite(near)) return near;
  if (toNumeric(text) === undefined) return text === 'NaN' ? null : text;
  return Math.abs(near) <= Number.MAX_SAFE_INTEGER && toDecimalText(text) === toDecimalText(near) ? near : text;
}

function readInstant(milliseconds: string): string {
  const date = new Date(Number(milliseconds));
  return Number.isNaN(date.getTime()) ? milliseconds : date.toISOString();
}

/** Everything is selected as text, so that neither a driver's parsers nor the process's zone has a say. */
export function valueReader(storage: Storage, members: Enum | undefined): (text: string) => unknown {
  if (storage === 'text') return (text) => text;
  if (storage === 'number') return readNumeric;
  if (storage === 'instant') return readInstant;
  if (storage === 'boolean') return (text) => text === 'true';
  if (storage === 'day') return (text) => text;
  if (storage === 'opaque') return (json): unknown => (/^[-\d]/.test(json) ? readNumeric(json) : JSON.parse(json));

  const values = members?.values ?? [];
  const codes = new Map(values.map((value) => [String(value), value]));
  const isNumeric = values.every((value) => typeof value === 'number');
  const readCode = (text: string) => codes.get(text) ?? (isNumeric && /^-?\d+$/.test(text) ? readNumeric(text) : text);
  if (storage === 'code') return readCode;
  return (json) => {
    const list: unknown = JSON.parse(json);
    return Array.isArray(list) ? list.map((item) => (item === null ? null : readCode(String(item)))) : list;
  };
}
