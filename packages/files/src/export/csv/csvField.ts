import type { Column } from '@colonnade/columns';
import {
  editText,
  formatValue,
  isBlankValue,
  listItems,
  numberOf,
  toScalar,
  unitOf,
} from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText, guardFormula, toDecimalText } from '@colonnade/formatters/internal';
import { fileNumber } from '../../fileNumbers';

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
  const { kind } = type;
  const quote = fieldQuoter(delimiter);
  const inert = (text: string) => quote(guardFormula(text));
  // Numbers and ISO dates hold no quotes or line ends, and a decimal comma between semicolons is left bare.
  const bare = /[\w.:-]/.test(delimiter) ? quote : (text: string) => text;

  // Nobody chose to round these, so where 1.2 MB would not read back as the same size, the count is written.
  const isRounded = kind === 'number' && !type.numberSpec && !type.toScalar && !column.format;

  function shown(value: unknown, row: Row): string {
    const text = isRounded ? editText(column, value, ctx) : formatValue(column, value, ctx, unitOf(column, row));
    if (kind !== 'number' || numberOf(type, value) === undefined) return inert(text);
    const safe = SIGNED_AMOUNT.test(text) ? text : guardFormula(text);
    return /^[\d.,-]+$/.test(safe) && !safe.includes(delimiter) ? safe : quote(safe);
  }

  function raw(value: unknown, row: Row): string {
    switch (kind) {
      case 'number': {
        const numeric = fileNumber(type, value, type.scale && unitOf(column, row));
        if (numeric === undefined) return inert(displayText(value));
        return bare(typeof numeric === 'string' && PLAIN_DECIMAL.test(numeric) ? numeric : toDecimalText(numeric));
      }
      case 'day':
      case 'instant':
        // Writing a date is slow, and most are ISO text already.
        return isIsoText(value) && type.key(value, ctx) !== undefined ? bare(value) : scalarField(value);
      case 'time':
        return scalarField(value);
      case 'boolean':
      case 'code': {
        const held = toScalar(type, value, ctx) ?? value;
        return typeof held === 'number' || typeof held === 'boolean' ? bare(String(held)) : inert(displayText(held));
      }
      case 'list':
        return inert(type.choices ? listItems(value).map(displayText).join(', ') : type.format(value, ctx));
      case 'text':
      case 'opaque':
        return inert(type.format(value, ctx));
    }
  }

  const isIsoText = (value: unknown): value is string =>
    typeof value === 'string' &&
    !type.toScalar &&
    (kind === 'day' ? value.length === 10 : value.length === 24 && value[10] === 'T' && value[23] === 'Z');

  function scalarField(value: unknown): string {
    const scalar = toScalar(type, value, ctx);
    return scalar === undefined ? inert(displayText(value)) : bare(String(scalar));
  }

  const write = values === 'raw' ? raw : shown;
  return (row) => {
    const value = get(row);
    return isBlankValue(value) ? '' : write(value, row);
  };
}
