import {
  displayText,
  memoize,
  numberFormatter,
  numberNeedle,
  readNumber,
  toNumeric,
  type NumberSpec,
} from '@colonnade/formatters/internal';
import { numberKind } from './kinds';
import { inMinorUnits } from './minorUnits';
import type { TypeOptions, ValueType } from './ValueType';

const TWO_DECIMALS = { minimumFractionDigits: 2, maximumFractionDigits: 2 };

function numericType(name: string, style: NumberSpec['style'], options: TypeOptions): ValueType {
  const format = typeof options.format === 'function' ? undefined : options.format;
  const fixedUnit = typeof options.currency === 'string' ? options.currency : '';
  const spec = (unit = fixedUnit): NumberSpec =>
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
    ...numberKind,
    name,
    format: write('format'),
    parse: (text, ctx, unit = fixedUnit) => readNumber(text, { style, currency: unit || undefined, format }, ctx),
    numberSpec: spec,
    searchText: write('digits'),
    searchWord: (word, ctx) => numberNeedle(word, ctx.locale),
  };
}

export const numberType = (options: TypeOptions) => numericType('number', 'decimal', options);

export const percentType = (options: TypeOptions) => numericType('percent', 'percent', options);

export function currencyType(options: TypeOptions): ValueType {
  const { currency } = options;
  const type: ValueType = {
    ...numericType('currency', 'currency', options),
    unit: typeof currency === 'function' ? (row) => currency(row) || undefined : undefined,
  };
  return options.minorUnits ? inMinorUnits(type, typeof currency === 'string' ? currency : undefined) : type;
}
