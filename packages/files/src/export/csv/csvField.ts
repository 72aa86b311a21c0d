import type { Column } from '@colonnade/columns';
import { formatValue, isBlankValue, listItems, unitOf } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import {
  dayToIso,
  displayText,
  guardFormula,
  toDay,
  toDecimalText,
  toInstant,
  toNumeric,
} from '@colonnade/formatters/internal';
import { cellKind } from '../cellKind';

const PLAIN_DECIMAL = /^-?(0|[1-9]\d*)(\.\d+)?$/;
// A shown number can hold outside text (a row's currency, a format function's), so its sign alone does not clear it.
const SIGNED_AMOUNT = /^[+-][^=+\-@|!(&*/^<>]*$/;

/** Quotes a field where RFC 4180 asks for it, and where a reader would trim it or guess another delimiter from it. */
export function fieldQuoter(delimiter: string): (text: string) => string {
  const needsQuotes = /["\r\n,;\t]|^\s|\s$/;
  const isUsual = needsQuotes.test(delimiter);
  return (text) =>
    needsQuotes.test(text) || (!isUsual && text.includes(delimiter)) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Writes a column's field of a row. */
export function csvField<Row>(
  column: Column<Row>,
  values: 'shown' | 'raw',
  delimiter: string,
  ctx: ResolvedContext,
): (row: Row) => string {
  const { get, type } = column;
  const kind = cellKind(column, ctx);
  const quote = fieldQuoter(delimiter);
  const inert = (text: string) => quote(guardFormula(text));
  // Numbers and ISO dates hold no quotes or line ends, and a decimal comma between semicolons is left bare.
  const bare = /[\w.:-]/.test(delimiter) ? quote : (text: string) => text;

  function shown(value: unknown, row: Row): string {
    const text = formatValue(column, value, ctx, unitOf(column, row));
    if (kind !== 'number' || toNumeric(value) === undefined) return inert(text);
    const safe = SIGNED_AMOUNT.test(text) ? text : guardFormula(text);
    return /^[\d.,-]+$/.test(safe) && !safe.includes(delimiter) ? safe : quote(safe);
  }

  function raw(value: unknown): string {
    if (kind === 'number') {
      const numeric = toNumeric(value);
      if (typeof numeric === 'string' && PLAIN_DECIMAL.test(numeric)) return bare(numeric);
      if (numeric !== undefined) return bare(toDecimalText(numeric));
    } else if (kind === 'day') {
      const day = toDay(value);
      if (day !== undefined) return bare(typeof value === 'string' && value.length === 10 ? value : dayToIso(day));
    } else if (kind === 'instant') {
      const instant = toInstant(value, ctx.timeZone);
      const isIso = typeof value === 'string' && value.length === 24 && value[10] === 'T' && value[23] === 'Z';
      if (instant !== undefined) return bare(isIso ? value : new Date(instant).toISOString());
    } else if (kind === 'list') {
      return inert(listItems(value).map(displayText).join(', '));
    } else if (kind === 'text') {
      return inert(type.format(value, ctx));
    } else if (typeof value === 'number' || typeof value === 'boolean') {
      return bare(String(value));
    }
    return inert(displayText(value));
  }

  const write = values === 'raw' ? raw : shown;
  return (row) => {
    const value = get(row);
    return isBlankValue(value) ? '' : write(value, row);
  };
}
