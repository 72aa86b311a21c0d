import { formatBytes, formatDuration, parseBytes, parseDuration, parseNumber } from '@colonnade/formatters';
import { displayText, ownEntry, toNumeric } from '@colonnade/formatters/internal';
import { unknownName } from '../unknownName';
import { numberKind } from './kinds';
import type { TypeOptions, ValueType } from './ValueType';

const MS_IN = { ms: 1, s: 1000, min: 60_000, h: 3_600_000 };

/** A number with a unit in its text. A search reads its words as a value, and finds the numbers that show the same. */
function quantityType(name: string, format: ValueType['format'], parse: ValueType['parse']): ValueType {
  const searchSpans: ValueType['searchSpans'] = (text, ctx) => {
    const read = /\p{L}/u.test(text) ? parse(text, ctx) : undefined;
    if (!read?.ok || typeof read.value !== 'number') return [];
    const { value } = read;
    const shown = format(value, ctx);
    const edge = (outside: number) => {
      let inside = value;
      for (let step = 0; step < 45; step++) {
        const middle = (inside + outside) / 2;
        if (format(middle, ctx) === shown) inside = middle;
        else outside = middle;
      }
      return inside;
    };
    const reach = Math.abs(value) / 2;
    return [[edge(value - reach), edge(value + reach)]];
  };
  return { ...numberKind, name, format, parse, searchSpans };
}

const intlOptions = ({ format }: TypeOptions) => (typeof format === 'object' ? format : undefined);

export function bytesType(options: TypeOptions): ValueType {
  const own = { format: intlOptions(options), binary: options.binary };
  return quantityType(
    'bytes',
    (value, ctx) => formatBytes(value, { ...ctx, ...own }),
    (text, ctx) => parseBytes(text, { ...ctx, ...own }),
  );
}

export function durationType(options: TypeOptions): ValueType {
  const { unit = 'ms' } = options;
  const elapsed = ownEntry<number>(MS_IN, unit);
  if (!elapsed) throw unknownName('a duration has', unit, 'a unit', Object.keys(MS_IN));
  // A third of an hour, stored as 0.3333, is 20 minutes and not a few milliseconds less.
  const finest = elapsed > 1000 ? 1000 : elapsed / 1000;
  const intl: Intl.NumberFormatOptions | undefined = intlOptions(options);

  const format: ValueType['format'] = (value, ctx) => {
    const ms = Math.round((Number(toNumeric(value)) * elapsed) / finest) * finest;
    return Number.isNaN(ms) ? displayText(value) : formatDuration(ms, { ...ctx, format: intl });
  };
  const parse: ValueType['parse'] = (text, ctx) => {
    const bare = parseNumber(text, { locale: ctx.locale });
    if (bare.ok && !/\p{L}/u.test(text)) return bare;
    // Where minutes or hours are counted, 1:30 is an hour and a half.
    const clock = elapsed > 1000 ? text.replace(/^\s*-?\d+:\d\d(?=\s*$)/, '$&:00') : text;
    const read = parseDuration(clock.replace(/\d ?h ?[0-5]\d(?=\s*$)/i, '$& min'), ctx);
    return read.ok && read.value !== null ? { ok: true, value: read.value / elapsed } : read;
  };
  return { ...quantityType('duration', format, parse), elapsed };
}
