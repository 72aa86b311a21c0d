import {
  displayText,
  memoize,
  numberFormatter,
  numberNeedle,
  readNumber,
  toNumeric,
  type NumberSpec,
} from '@colonnade/formatters/internal';
import { numericKey } from './Key';
import type { TypeOptions, ValueType } from './ValueType';

const TWO_DECIMALS = { minimumFractionDigits: 2, maximumFractionDigits: 2 };

function numericType(name: string, style: NumberSpec['style'], options: TypeOptions): ValueType {
  const format = typeof options.format === 'function' ? undefined : options.format;
  const fixedUnit = typeof options.currency === 'string' ? options.currency : '';
  const spec = (unit: string): NumberSpec =>
    style === 'currency' && !unit
      ? { style: 'decimal', format: format ?? TWO_DECIMALS }
      : { style, currency: unit || undefined, format };
  const formatters = memoize((locale: string) => memoize((unit: string) => numberFormatter(spec(unit), locale)));
  const write =
    (form: 'format' | 'digits'): ValueType['format'] =>
    (value, ctx, unit = fixedUnit) => {
      const numeric = toNumeric(value);
      return numeric === undefined ? displayText(value) : formatters(ctx.locale)(unit)[form](numeric);
    };

  return {
    name,
    align: 'end',
    filter: 'range',
    format: write('format'),
    parse: (text, ctx, unit = fixedUnit) => readNumber(text, { style, currency: unit || undefined, format }, ctx),
    key: numericKey,
    searchText: write('digits'),
    searchWord: (word, ctx) => numberNeedle(word, ctx.locale),
  };
}

export function numberType(options: TypeOptions): ValueType {
  return { ...numericType('number', 'decimal', options), configure: numberType };
}

export function percentType(options: TypeOptions): ValueType {
  return { ...numericType('percent', 'percent', options), configure: percentType };
}

export function currencyType(options: TypeOptions): ValueType {
  const { currency } = options;
  return {
    ...numericType('currency', 'currency', options),
    unit: typeof currency === 'function' ? (row) => currency(row) || undefined : undefined,
    configure: currencyType,
  };
}
