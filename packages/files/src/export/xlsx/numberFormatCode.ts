import type { Column, ValueType } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { numberFormatter, type NumberSpec } from '@colonnade/formatters/internal';
import { fileNumber } from '../../fileNumbers';
import { dateFormatCode } from './dateFormatCode';
import { formatLiteral, joinLiterals } from './formatLiteral';

const MOST_DECIMALS = 15;

/** How many decimals a value shows. A `tiny` one needs a format of its own: the usual decimals would show little but zeros. */
export type Decimals = number | 'tiny';

/** Counts the decimals that the table shows of a number. A column with a fixed count gives 0. */
export function decimalsCounter(type: ValueType, ctx: ResolvedContext, unit?: string): (value: unknown) => Decimals {
  const { digits, fraction } = numberFormatter(numberSpec(type, unit), ctx.locale);
  return (value) => {
    const numeric = fraction.min === fraction.max ? undefined : fileNumber(type, value, unit);
    const text = numeric === undefined || Number.isInteger(numeric) ? '' : digits(numeric);
    const count = text.includes('.') ? text.length - text.indexOf('.') - 1 : 0;
    return count > Math.max(MOST_DECIMALS, fraction.min) && /^-?0+\.0{9}/.test(text) ? 'tiny' : count;
  };
}

/**
 * Excel's number format for a column, not yet escaped for XML: `General` where none is needed, `@` for text.
 * `unit` is the row's currency. `decimals` is how many the value has, for a column that shows as many as there are:
 * Excel would write 5 as "5." under `0.##`, so without it such a column gets a format that suits any value.
 */
export function numberFormatCode<Row>(
  column: Column<Row>,
  ctx: ResolvedContext,
  unit?: string,
  decimals?: Decimals,
): string {
  const { kind } = column.type;
  switch (kind) {
    case 'number':
      if (column.type.elapsed) return column.type.elapsed === 1 ? '[h]:mm:ss.000' : '[h]:mm:ss';
      return digitsCode(numberSpec(column.type, unit), ctx, unit, decimals);
    case 'day':
    case 'instant':
      return joinLiterals(dateFormatCode(column, kind === 'instant', ctx));
    case 'time':
      return 'hh:mm:ss';
    case 'boolean':
      return 'General';
    case 'text':
    case 'code':
    case 'list':
    case 'opaque':
      return '@';
  }
}

function digitsCode(spec: NumberSpec, ctx: ResolvedContext, unit?: string, decimals?: Decimals): string {
  const { fraction, options, pattern } = numberFormatter(spec, ctx.locale);
  const { min } = fraction;
  const max = Math.max(min, Math.min(fraction.max, MOST_DECIMALS));
  if (options.notation === 'scientific') return '0.0##E+0';
  if (options.notation === 'engineering') return '##0.0##E+0';
  // A sheet has no compact form that suits every size, so the whole number shows.
  const intl = new Intl.NumberFormat(ctx.locale, { ...options, notation: 'standard' });
  const isGrouped = intl.resolvedOptions().useGrouping !== false;
  const zeros = '0'.repeat(options.minimumIntegerDigits ?? 1);
  const whole = isGrouped ? zeros.padStart(4, '#').replace(/...$/, ',$&') : zeros;
  if (decimals === undefined && min === 0 && max > 0 && options.style === 'decimal' && !pattern) return 'General';
  const required = Math.min(max, Math.max(min, typeof decimals === 'number' ? decimals : 1));
  const optional = decimals === undefined ? max - required : 0;
  const places = required > 0 ? `.${'0'.repeat(required)}${'#'.repeat(optional)}` : '';
  // LibreOffice rejects an exponent beside a percent sign, so a percent gets the 20 decimals that it shows.
  const tiny = options.style === 'percent' ? `0.0${'#'.repeat(19)}` : '0.0####E+0';
  const digits = decimals === 'tiny' ? tiny : whole + places;

  const section = (sample: number) => {
    const parts = intl.formatToParts(sample);
    const isDigits = ({ type }: Intl.NumberFormatPart) => type === 'integer' || type === 'fraction';
    const affix = (some: Intl.NumberFormatPart[]) =>
      some
        .map(({ type, value }) => {
          if (type === 'percentSign' && options.style === 'percent') return '%';
          return type === 'minusSign' ? '-' : formatLiteral(value);
        })
        .join('');
    return (
      affix(parts.slice(0, parts.findIndex(isDigits))) + digits + affix(parts.slice(parts.findLastIndex(isDigits) + 1))
    );
  };
  const around = ([prefix, suffix]: [string, string], code: string) =>
    formatLiteral(prefix) + code + formatLiteral(suffix);

  // A unit that Intl does not know, such as USDT, follows the amount, as in the table.
  const tail = unit && !options.currency && !pattern ? formatLiteral(` ${unit.slice(0, 40)}`) : '';
  const positive = (pattern ? around(pattern.positive, section(2)) : section(2)) + tail;
  if (pattern) return joinLiterals(pattern.negative ? `${positive};${around(pattern.negative, section(2))}` : positive);
  const negative = section(-2) + tail;
  return joinLiterals(negative === `-${positive}` ? positive : `${positive};${negative}`);
}

/** How a number is written in a sheet. A type that writes its own text gets plain digits, to its minor unit. */
export function numberSpec(type: ValueType, unit?: string): NumberSpec {
  const scale = type.scale?.(unit);
  const format = scale ? { minimumFractionDigits: scale, maximumFractionDigits: scale } : undefined;
  return type.numberSpec?.(unit) ?? { style: 'decimal', format };
}
