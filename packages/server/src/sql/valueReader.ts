import type { Column, Enum, ValueKind } from '@colonnade/columns';
import { fromScalar, plainValue } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { toDecimalText, toNumeric } from '@colonnade/formatters/internal';
import { replaceNumbers } from './exactJson';

/** A number where one holds every digit, and otherwise the decimal text. */
export function readNumeric(text: string): number | string | null {
  const near = Number(text);
  if (text.length <= 15 && Number.isFinite(near)) return near;
  if (toNumeric(text) === undefined) return text === 'NaN' ? null : text;
  return Math.abs(near) <= Number.MAX_SAFE_INTEGER && toDecimalText(text) === toDecimalText(near) ? near : text;
}

const INSTANT = /^(\d{4}-.{14})(?:\.(\d+))?(?:([+-])(\d\d):(\d\d)(?::(\d\d))?)?$/;

/** The text is in the session's zone, whose offset may have seconds, or in none. `infinity` stays as it is. */
function readInstant(text: string): string {
  const match = INSTANT.exec(text);
  // A bigint counts milliseconds.
  if (!match) return /^-?\d{1,15}$/.test(text) ? new Date(Number(text)).toISOString() : text;
  const [, time, fraction = '', sign, hours = 0, minutes = 0, seconds = 0] = match;
  const asUtc = `${time}.${fraction.padEnd(3, '0').slice(0, 3)}Z`;
  const offset = ((+hours * 60 + +minutes) * 60 + +seconds) * (sign === '-' ? -1000 : 1000);
  // Most sessions are in UTC, and writing a Date is the slowest part of reading a page.
  return offset === 0 ? asUtc : new Date(Date.parse(asUtc) - offset).toISOString();
}

const exactNumber = (digits: string) => JSON.stringify(readNumeric(digits));

/** At any depth, a number that would lose digits becomes decimal text. */
const readJson = (json: string): unknown =>
  JSON.parse(/[\d.]{16}/.test(json) ? replaceNumbers(json, exactNumber) : json);

/** Everything is selected as text, so that neither a driver's parsers nor the process's zone has a say. */
export function valueReader(kind: ValueKind, members: Enum | undefined): (text: string) => unknown {
  switch (kind) {
    case 'text':
    case 'time':
      return (text) => text;
    case 'day':
      return (text) => (text[10] === 'T' ? text.slice(0, 10) : text);
    case 'number':
      return readNumeric;
    case 'instant':
      return readInstant;
    case 'boolean':
      return (text) => (text === 'true' || text === 'false' ? text === 'true' : text);
    case 'code':
      return codeReader(members);
    case 'list': {
      const readCode = codeReader(members);
      return (json) => {
        const list: unknown = JSON.parse(json);
        return Array.isArray(list) ? list.map((item) => (item === null ? null : readCode(String(item)))) : list;
      };
    }
    case 'opaque':
      return readJson;
  }
}

function codeReader(members: Enum | undefined) {
  const values = members?.values ?? [];
  const codes = new Map(values.map((value) => [String(value), value]));
  const isNumeric = !!members && values.every((value) => typeof value === 'number');
  return (text: string) => codes.get(text) ?? (isNumeric && /^-?\d+(\.\d+)?$/.test(text) ? readNumeric(text) : text);
}

/** Reads a column's value, or an item of its list, as counts and totals give it: ready for JSON. */
export function summaryReader<Row>(column: Column<Row>, ctx: ResolvedContext): (text: string) => unknown {
  const type = column.type.item ?? column.type;
  const read = valueReader(type.kind, column.enum);
  return (text) => plainValue(type, fromScalar(type, read(text)), ctx);
}
