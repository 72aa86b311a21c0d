import type { Enum } from '@colonnade/columns';
import { toDecimalText, toNumeric } from '@colonnade/formatters/internal';
import type { Storage } from './Field';

/** A number where one holds every digit, and otherwise the decimal text. */
function readNumeric(text: string): number | string | null {
  const near = Number(text);
  if (text.length <= 15 && Number.isFinite(near)) return near;
  if (toNumeric(text) === undefined) return text === 'NaN' ? null : text;
  return Math.abs(near) <= Number.MAX_SAFE_INTEGER && toDecimalText(text) === toDecimalText(near) ? near : text;
}

const INSTANT = /^(\d{4}-.{14})(?:\.(\d+))?(?:([+-])(\d\d):(\d\d)(?::(\d\d))?)?$/;

/** The text is in the session's zone, whose offset may have seconds, or in none. `infinity` stays as it is. */
function readInstant(text: string): string {
  const match = INSTANT.exec(text);
  if (!match) return text;
  const [, time, fraction = '', sign, hours = 0, minutes = 0, seconds = 0] = match;
  const asUtc = `${time}.${fraction.padEnd(3, '0').slice(0, 3)}Z`;
  const offset = ((+hours * 60 + +minutes) * 60 + +seconds) * (sign === '-' ? -1000 : 1000);
  // Most sessions are in UTC, and writing a Date is the slowest part of reading a page.
  return offset === 0 ? asUtc : new Date(Date.parse(asUtc) - offset).toISOString();
}

/** Everything is selected as text, so that neither a driver's parsers nor the process's zone has a say. */
export function valueReader(storage: Storage, members: Enum | undefined): (text: string) => unknown {
  if (storage === 'text') return (text) => text;
  if (storage === 'number') return readNumeric;
  if (storage === 'instant') return readInstant;
  if (storage === 'boolean') return (text) => text === 'true';
  if (storage === 'day') return (text) => text;
  if (storage === 'opaque')
    return (json): unknown => (Number.isNaN(Number(json)) ? JSON.parse(json) : readNumeric(json));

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
