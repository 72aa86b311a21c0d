import { DAY, displayText, memoize, readTime, timeFormatter, toTime } from '@colonnade/formatters/internal';
import { builtInFormat } from './dateTypes';
import { timeKind } from './kinds';
import type { TypeOptions, ValueType } from './ValueType';

export function timeType(options: TypeOptions): ValueType {
  const format = builtInFormat(options);
  const formatters = memoize((locale: string) => timeFormatter(format, locale));
  return {
    ...timeKind,
    name: 'time',
    format(value, ctx) {
      const time = toTime(value);
      return time === undefined ? displayText(value) : formatters(ctx.locale)(time);
    },
    parse: readTime,
    searchSpans(text, ctx) {
      const read = readTime(text, ctx);
      const time = read.ok ? toTime(read.value) : undefined;
      if (time === undefined) return [];
      // On a twelve-hour clock, "2:30" is also in the afternoon.
      const other = (time + DAY / 2) % DAY;
      const times = formatters(ctx.locale)(other).match(/[\p{Nd}:.]+/u)?.[0] === text ? [time, other] : [time];
      return times.map((from) => [from, from + (from % 60_000 ? 999 : 59_999)]);
    },
  };
}
