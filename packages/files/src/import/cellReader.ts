import { formatHeader, type ValueType } from '@colonnade/columns';
import { fromScalar, isDated, localText, plainNumber, ruleMessage } from '@colonnade/columns/internal';
import { formatDate, type ParseResult, type ResolvedContext } from '@colonnade/formatters';
import {
  DAY,
  dayToIso,
  displayText,
  readDay,
  readInstant,
  refuse,
  timeToIso,
  toDecimalText,
  toNumeric,
  toTime,
} from '@colonnade/formatters/internal';
import { fileNumber, scalarOfFileNumber } from '../fileNumbers';
import { markOf, MARKS, ORDERS, SCALES, type ReadingPair, type Readings, type Source } from './chooseReadings';
import { BARE_NUMBER, decimalEvidence, orderEvidence, PLAIN_NUMBER } from './evidence';
import { importMessage } from './importMessages';
import type { Reading } from './ImportOptions';
import { isOtherCurrency } from './isOtherCurrency';
import type { RawLikeness } from './rawLikeness';
import { cellText, dateText, type Cell } from './Sheet';
import { tryParse } from './parserHabits';

/** Why a cell has no value. `between` is set when it has two. */
export class Unread {
  readonly message: string;
  readonly between: ReadingPair | undefined;

  constructor(message: string, between?: ReadingPair) {
    this.message = message;
    this.between = between;
  }
}

/** Gives a cell's value, or an {@link Unread}. `unit` is the row's currency. */
export type CellReader = (cell: Cell | undefined, unit?: string) => unknown;

const LOCALES: Partial<Record<Reading, string>> = { decimalComma: 'de-DE', dayFirst: 'en-GB' };
// Days that every month has. The others take the parser's way.
const SURE_DAY = /^[1-9]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/;
const SURE_INSTANT =
  /^[1-9]\d{3}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30))T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/;
const SAME_DAY = /^\s*(\d\d?)(\D)\1\2\d{4}/;
const REMEMBERED = 20_000;

/** Makes the reader of one column's cells. */
export function cellReader<Row>(
  { column, habits }: Source<Row>,
  readings: Readings,
  raw: RawLikeness,
  ctx: ResolvedContext,
): CellReader {
  const { type } = column;
  // Where values are the scalars themselves, a cell that plainly holds one needs no parser.
  const plainKind = type.toScalar ? undefined : type.kind;
  const isNumber = plainKind === 'number' && !habits.isPercent && !type.scale;
  const patternless = type.configure?.({ ...column, format: undefined }) ?? type;
  const standard = (reading: Reading) => ({ ...ctx, locale: LOCALES[reading] ?? 'en-US' });
  const valueOf = (result: ParseResult<unknown>) => (result.ok ? result.value : new Unread(result.message));

  function parseAs(reading: Reading | undefined, text: string, unit?: string): unknown {
    const isOwn = !reading || reading === habits.ownOrder || reading === markOf(ctx.locale);
    const own = isOwn ? tryParse(type, text, ctx, unit) : undefined;
    if (own?.ok || !reading) return valueOf(own!);
    const other = tryParse(ORDERS.includes(reading) ? patternless : type, text, standard(reading), unit);
    return valueOf(other.ok ? other : (own ?? other));
  }

  function unclear(between: ReadingPair, text: string, read: (reading: Reading) => unknown): unknown {
    const values = between.map(read);
    const unread = values.find((it) => it instanceof Unread);
    if (unread) return unread;
    const [first = '', second = ''] = values.map((value) =>
      String((between === MARKS ? fileNumber(type, value) : undefined) ?? patternless.format(value, ctx)),
    );
    const key =
      between === MARKS ? 'fileDecimalUnclear' : between === ORDERS ? 'fileDateOrderUnclear' : 'filePercentUnclear';
    return new Unread(importMessage(key, ctx, { text: text.trim(), first, second }), between);
  }

  /** The parser took a bare number for so many percent. */
  function scaled(value: unknown, text: string): unknown {
    const numeric = toNumeric(value);
    if (numeric === undefined || numeric === 0) return value;
    const read = (scale: Reading) => {
      if (scale === 'percentage') return value;
      const exact = toDecimalText(numeric, 2);
      return toDecimalText(Number(exact)) === exact ? Number(exact) : exact;
    };
    return readings.scale ? read(readings.scale) : unclear(SCALES, text, read);
  }

  function parse(text: string, unit?: string): unknown {
    if (!text.trim()) return null;
    // Japanese and Korean code pages put the yen and the won sign where the backslash is.
    if (/^-?\\-?\d/.test(text) && /^(JPY|KRW)$/.test(unit ?? String(column.currency)))
      return parse(text.replace('\\', ''), unit);
    const order = habits.hasDateOrder ? orderEvidence(text, habits.isYearFirst) : undefined;
    const shown = order ?? (habits.hasDecimalMark ? decimalEvidence(text) : undefined);
    const reading = shown && ((order ? readings.order : readings.mark) ?? shown);
    let value =
      reading === 'either'
        ? unclear(order ? ORDERS : MARKS, text, (it) => parseAs(it, text, unit))
        : parseAs(reading, text, unit);
    // 05/05/2024 has no order and $5 no mark, yet the locale may not know the spelling.
    if (value instanceof Unread && !shown && (habits.hasDecimalMark || (habits.hasDateOrder && SAME_DAY.test(text)))) {
      const other = tryParse(patternless, text, standard('decimalPoint'), unit);
      if (other.ok) value = other.value;
    }
    if (value instanceof Unread) return text.trim() === localText(column.nullText ?? '', ctx) ? null : value;
    return habits.isPercent && BARE_NUMBER.test(text.trim()) ? scaled(value, text) : value;
  }

  /** The value for a scalar of the type's kind. A sheet's own numbers, dates and booleans come this way, unparsed. */
  function convert(scalar: unknown, text: string): unknown {
    const value = fromScalar(type, scalar);
    if (type.key(value, ctx) !== undefined) return value;
    return new Unread(ruleMessage('type', ctx, { header: formatHeader(column, ctx), value: text }));
  }

  /** A type's own `parse` need not know the spelling of a raw file, or of a day too early for a sheet. */
  function parseOrConvert(text: string): unknown {
    const parsed = parse(text);
    const scalar = scalarInText(type, text, ctx);
    if (scalar === undefined) return parsed;
    if (raw === 'sure') return convert(scalar, text);
    if (parsed instanceof Unread) {
      return parsed.between || (raw === 'no' && type.kind === 'number') ? parsed : convert(scalar, text);
    }
    return raw === 'no' || parsed === null || type.format(parsed, ctx) === text ? parsed : convert(scalar, text);
  }

  const known = new Map<string, unknown>();
  // In a raw file a code outranks another option's label.
  if (raw === 'sure' && type.kind === 'code')
    for (const { value } of type.choices?.(ctx) ?? []) known.set(String(value), value);
  const isPlain = isNumber || (habits.isPercent && readings.scale === 'fraction');

  function readText(text: string, unit?: string): unknown {
    if (text === '') return null;
    if (plainKind === 'text') return valueOf(tryParse(type, text, ctx)) || null;
    if (isPlain && PLAIN_NUMBER.test(text) && (readings.mark === 'decimalPoint' || !text.includes('.'))) {
      const number = Number(text);
      if (text.length <= 15 || (Math.abs(number) < 1e15 && String(number) === text)) return number + 0;
    }
    if ((plainKind === 'day' && SURE_DAY.test(text)) || (plainKind === 'instant' && SURE_INSTANT.test(text)))
      return text;
    const key = unit ? `${unit}\0${text}` : text;
    let value = known.get(key);
    if (value === undefined) {
      value = type.toScalar ? parseOrConvert(text) : parse(text, unit);
      // Rows must not share an object, which their owner may change.
      const isShareable = typeof value !== 'object' || value instanceof Unread || (type.item && Array.isArray(value));
      if (isShareable && known.size < REMEMBERED) known.set(key, value);
    }
    return type.item && Array.isArray(value) ? [...value] : value;
  }

  function readNumber(number: number, text: string, isPercent: boolean, unit?: string): unknown {
    if (isNumber || (habits.isPercent && isPercent)) return number;
    if (plainKind === 'number' && type.scale) return plainNumber(scalarOfFileNumber(type, number, unit));
    const plain = () => valueOf(tryParse(type, toDecimalText(number), standard('decimalPoint'), unit));
    if (habits.isPercent) return readings.scale === 'fraction' ? number : scaled(plain(), text);
    if (habits.hasDecimalMark && !isPercent) return plain();
    const value = readText(text, unit);
    return value instanceof Unread && !isPercent ? plain() : value;
  }

  const isConverted = !!type.toScalar || type.kind === 'time';

  function readCell(cell: Exclude<Cell, string> | undefined, unit?: string): unknown {
    const text = cellText(cell);
    const shown = typeof cell === 'object' && cell && 'number' in cell ? cell : undefined;
    const currency = unit ?? (typeof column.currency === 'string' ? column.currency : undefined);
    if (shown?.currency && currency && isOtherCurrency(shown.currency, currency)) {
      const read = tryParse(type, `${shown.currency} 1`, ctx, unit);
      if (!read.ok) return new Unread(refuse('wrongCurrency', text, ctx, { currency }).message);
    }
    const scalar = isConverted ? scalarInCell(type, cell, ctx) : undefined;
    if (scalar !== undefined) return plainKind === 'time' ? readText(displayText(scalar)) : convert(scalar, text);
    if (typeof cell === 'number') return readNumber(cell, text, false, unit);
    if (typeof cell !== 'object' || !cell) return readText(text, unit);
    if ('error' in cell)
      return new Unread(text === cell.error ? importMessage('fileCellError', ctx, { text }) : cell.error);
    if ('number' in cell) {
      const isShare = cell.percent === 'literal' && habits.isPercent;
      return readNumber(
        isShare ? Number(toDecimalText(cell.number, -2)) : cell.number,
        text,
        cell.percent === true || isShare,
        unit,
      );
    }
    if (type.elapsed && cell.clock) return Math.round(cell.serial * DAY) / type.elapsed;
    // A format that shows only the time may hide a day.
    return readText(isDated(type) && cell.serial >= 1 ? dateText(cell) : text, unit);
  }

  return (cell, unit) => {
    const value = typeof cell === 'string' ? readText(cell, unit) : readCell(cell, unit);
    return value instanceof Unread && isDated(type) ? (asSerialDay(cellText(cell).trim(), ctx) ?? value) : value;
  };
}

/** A date that lost its format is a count of days. Which day it is depends on the workbook, so it is not guessed. */
function asSerialDay(text: string, ctx: ResolvedContext): Unread | undefined {
  if (!/^[1-7]\d{4}([.,]\d+)?$/.test(text)) return undefined;
  const date = formatDate(dayToIso(parseInt(text) - 25_569), ctx);
  return new Unread(importMessage('fileDateIsNumber', ctx, { text, date }));
}

const scalarIn = (read: ParseResult<string>) => (read.ok ? (read.value ?? undefined) : undefined);

/** The scalar in text that is spelt as a raw file spells it. */
function scalarInText(type: ValueType, text: string, ctx: ResolvedContext): unknown {
  switch (type.kind) {
    case 'number':
      return PLAIN_NUMBER.test(text) ? scalarOfFileNumber(type, text) : undefined;
    case 'day':
    case 'instant': {
      const read = type.kind === 'day' ? readDay : readInstant;
      return /^\d{4}-\d\d-\d\d/.test(text) ? scalarIn(read(text, undefined, ctx)) : undefined;
    }
    case 'time':
      return toTime(text) === undefined ? undefined : text;
    case 'boolean':
      return /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : undefined;
    case 'text':
    case 'code':
    case 'list':
    case 'opaque':
      return undefined;
  }
}

/** The scalar in a sheet's number, date or boolean, where that is of the type's kind. */
function scalarInCell(type: ValueType, cell: Exclude<Cell, string> | undefined, ctx: ResolvedContext): unknown {
  if (cell === null || cell === undefined) return undefined;
  if (typeof cell === 'boolean') return type.kind === 'boolean' ? cell : undefined;
  if (typeof cell === 'number' || 'number' in cell) {
    return type.kind === 'number' ? scalarOfFileNumber(type, typeof cell === 'number' ? cell : cell.number) : undefined;
  }
  if ('error' in cell) return undefined;
  if (type.kind !== 'time') return scalarInText(type, dateText(cell), ctx);
  return timeToIso(cell.wall);
}
