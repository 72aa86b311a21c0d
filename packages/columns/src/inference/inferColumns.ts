import { displayText, toDay, toInstant, toTime } from '@colonnade/formatters/internal';
import { isBlankValue } from '../cells';
import type { AnyColumnOptions, Column } from '../Column';
import { createColumn, type TypeSource } from '../createColumn';
import { isContainer, pathReader } from '../paths/pathReader';
import { selectColumns, type ColumnSelection } from '../selectColumns';
import { emailType, urlType } from '../types/addressTypes';
import { booleanType } from '../types/booleanType';
import { dateTimeType, dateType } from '../types/dateTypes';
import { joinItems } from '../types/enumTypes';
import { numberType } from '../types/numberTypes';
import { tagsType } from '../types/tagsType';
import { textType } from '../types/textType';
import { timeType } from '../types/timeType';
import { addressKind, isDurationName, NumberTexts } from './textRules';

/** What {@link inferColumns} takes. */
export interface InferOptions extends ColumnSelection {
  /** How many rows to look at, spread over the whole list. 1,000 by default. */
  sample?: number;
}

type Kind =
  | 'number'
  | 'decimalText'
  | 'boolean'
  | 'day'
  | 'instant'
  | 'time'
  | 'url'
  | 'email'
  | 'tags'
  | 'list'
  | 'text';

const DEEPEST_PATH = 4;
const DECIMAL_TEXT = /^-?(0|[1-9]\d*)(\.\d+)?$/;
const DAY_MS = 86_400_000;

/**
 * Describes rows by looking at them. Nested objects become paths; what is mixed or unclear becomes text.
 *
 * Paths go four levels deep. It finds numbers, dates, times, booleans, web and email addresses, and tags, but never
 * enums. Digits stay text when any row has a leading zero (`00501`).
 */
export function inferColumns<Row>(rows: readonly Row[], options: InferOptions = {}): Column<Row>[] {
  const kinds = new Map<string, Set<Kind>>();
  const parents = new Set<string>();

  function visit(record: object, prefix: string, ancestors: object[]): void {
    for (const [key, value] of Object.entries(record)) {
      if (typeof value === 'function' || ancestors.includes(value)) continue;
      const id = prefix + key;
      const seen = kinds.get(id) ?? new Set();
      kinds.set(id, seen);
      if (isRecord(value) && ancestors.length < DEEPEST_PATH) {
        parents.add(id);
        visit(value, `${id}.`, [...ancestors, value]);
      } else if (!isBlankValue(value)) seen.add(kindOf(value));
    }
  }

  const size = Math.min(rows.length, options.sample ?? 1000);
  // The golden ratio spreads the sample without falling in step with a pattern in the rows.
  for (let index = 0; index < size; index++) {
    const spread = Math.floor(((index + ((index * 0.618) % 1)) * rows.length) / size);
    const row = rows[index === size - 1 ? rows.length - 1 : spread];
    if (isContainer(row)) visit(row, '', [row]);
  }

  const columns = inTreeOrder([...kinds.keys()], parents)
    .filter((id) => !parents.has(id) || kinds.get(id)!.size > 0)
    .map((id) => createColumn<Row>(id, ...describe(id, kinds.get(id)!, rows)));
  return columns.length > 0 ? selectColumns(columns, options) : columns;
}

/** Keeps `supplier.name` where `supplier` stood, even when the first rows had no supplier. */
function inTreeOrder(ids: string[], parents: Set<string>): string[] {
  const withChildren = (id: string): string[] =>
    parents.has(id) ? [id, ...ids.filter((other) => other.startsWith(`${id}.`)).flatMap(withChildren)] : [id];
  return [...new Set(ids.flatMap(withChildren))];
}

/** An object that writes itself as text (a date, a URL, a decimal) is a value, not a record. */
function isRecord(value: unknown): value is object {
  return isContainer(value) && (typeof value.toString !== 'function' || value.toString === Object.prototype.toString);
}

function kindOf(value: unknown): Kind {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  if (Array.isArray(value)) return value.every((item) => typeof item === 'string') ? 'tags' : 'list';
  if (value instanceof Date) return value.getTime() % DAY_MS === 0 ? 'day' : 'instant';
  const text = displayText(value);
  if (typeof value === 'string' && DECIMAL_TEXT.test(text)) return 'decimalText';
  if (toTime(text) !== undefined) return 'time';
  const address = typeof value === 'string' && addressKind(text);
  if (address) return address;
  if (!/^\d{4}[-/]\d\d[-/]\d\d./.test(text)) return toDay(value) === undefined ? 'text' : 'day';
  return toInstant(value, 'UTC') === undefined ? 'text' : 'instant';
}

function describe<Row>(id: string, kinds: Set<Kind>, rows: readonly Row[]): [TypeSource, AnyColumnOptions<Row>?] {
  const only = (...allowed: Kind[]) => kinds.size > 0 && [...kinds].every((kind) => allowed.includes(kind));
  if (only('boolean')) return [booleanType];
  if (only('day')) return [dateType];
  if (only('day', 'instant')) return [dateTimeType];
  if (only('time') && !isDurationName(id)) return [timeType];
  if (only('url')) return [urlType];
  if (only('email')) return [emailType];
  if (only('tags')) return [tagsType];
  if (only('tags', 'list')) return [textType, { format: joinItems }];
  if (!only('number', 'decimalText')) return [textType];
  // Every row is read while there is text, since one `00501` anywhere makes the digits a code.
  const [numbers, read] = [new NumberTexts(id), pathReader(id)];
  const keepsValues = (kinds.has('decimalText') ? rows : rows.slice(0, 1000)).every((row) => {
    const value = read(row);
    return isBlankValue(value) || numbers.add(value, typeof value === 'string' ? value : undefined);
  });
  const { format } = numbers;
  return keepsValues ? [numberType, format && { format }] : [textType];
}
