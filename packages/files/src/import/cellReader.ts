import { localText } from '@colonnade/columns/internal';
import type { ParseResult, ResolvedContext } from '@colonnade/formatters';
import { toDecimalText, toNumeric } from '@colonnade/formatters/internal';
import { markOf, MARKS, ORDERS, SCALES, type ReadingPair, type Readings, type Source } from './chooseReadings';
import { BARE_NUMBER, decimalEvidence, orderEvidence, PLAIN_NUMBER } from './evidence';
import { importMessage } from './importMessages';
import type { Reading } from './ImportOptions';
import { cellText, type Cell } from './Sheet';
import { tryParse } from './typeTraits';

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
  { column, traits }: Source<Row>,
  readings: Readings,
  isRaw: boolean,
  ctx: ResolvedContext,
): CellReader {
  const { type } = column;
  const patternless = type.configure?.({ ...column, format: undefined }) ?? type;
  const standard = (reading: Reading) => ({ ...ctx, locale: LOCALES[reading] ?? 'en-US' });
  const valueOf = (result: ParseResult<unknown>) => (result.ok ? result.value : new Unread(result.message));

  function parseAs(reading: Reading | undefined, text: string, unit?: string): unknown {
    const isOwn = !reading || reading === traits.ownOrder || reading === markOf(ctx.locale);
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
      between === MARKS && toNumeric(value) !== undefined ? String(value) : patternless.format(value, ctx),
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
    const order = traits.hasDateOrder ? orderEvidence(text, traits.isYearFirst) : undefined;
    const shown = order ?? (traits.hasDecimalMark ? decimalEvidence(text) : undefined);
    const reading = shown && ((order ? readings.order : readings.mark) ?? shown);
    let value =
      reading === 'either'
        ? unclear(order ? ORDERS : MARKS, text, (it) => parseAs(it, text, unit))
        : parseAs(reading, text, unit);
    // 05/05/2024 has no order and $5 no mark, yet the locale may not know the spelling.
    if (value instanceof Unread && !shown && (traits.hasDecimalMark || (traits.hasDateOrder && SAME_DAY.test(text)))) {
      const other = tryParse(patternless, text, standard('decimalPoint'), unit);
      if (other.ok) value = other.value;
    }
    if (value instanceof Unread) return text.trim() === localText(column.nullText ?? '', ctx) ? null : value;
    return traits.isPercent && BARE_NUMBER.test(text.trim()) ? scaled(value, text) : value;
  }

  const known = new Map<string, unknown>();
  // In a raw file a code outranks another option's label.
  if (isRaw && !type.item) for (const { value } of type.choices?.(ctx) ?? []) known.set(String(value), value);
  const isPlain = traits.isNumber || (traits.isPercent && readings.scale === 'fraction');

  function readText(text: string, unit?: string): unknown {
    if (text === '') return null;
    if (traits.isText) return valueOf(tryParse(type, text, ctx)) || null;
    if (isPlain && PLAIN_NUMBER.test(text) && (readings.mark === 'decimalPoint' || !text.includes('.'))) {
      const number = Number(text);
      if (text.length <= 15 || (Math.abs(number) < 1e15 && String(number) === text)) return number + 0;
    }
    if ((traits.keepsIsoDay && SURE_DAY.test(text)) || (traits.keepsIsoInstant && SURE_INSTANT.test(text))) return text;
    const key = unit ? `${unit}\0${text}` : text;
    let value = known.get(key);
    if (value === undefined) {
      value = parse(text, unit);
      // Rows must not share an object, which their owner may change.
      const isShareable = typeof value !== 'object' || value instanceof Unread || (type.item && Array.isArray(value));
      if (isShareable && known.size < REMEMBERED) known.set(key, value);
    }
    return type.item && Array.isArray(value) ? [...value] : value;
  }

  function readNumber(number: number, text: string, isPercent: boolean, unit?: string): unknown {
    if (traits.isNumber || (traits.isPercent && isPercent)) return number;
    const plain = () => valueOf(tryParse(type, toDecimalText(number), standard('decimalPoint'), unit));
    if (traits.isPercent) return readings.scale === 'fraction' ? number : scaled(plain(), text);
    if (traits.hasDecimalMark && !isPercent) return plain();
    const value = readText(text, unit);
    return value instanceof Unread && !isPercent ? plain() : value;
  }

  return (cell, unit) => {
    if (typeof cell === 'string') return readText(cell, unit);
    const text = cellText(cell);
    if (typeof cell === 'number') return readNumber(cell, text, false, unit);
    if (typeof cell !== 'object' || !cell || 'wall' in cell) return readText(text, unit);
    if ('error' in cell) return new Unread(importMessage('fileCellError', ctx, { text }));
    return readNumber(cell.number, text, cell.percent === true, unit);
  };
}
