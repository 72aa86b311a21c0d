import {
  dayFormatter,
  displayText,
  instantFormatter,
  memoize,
  readDay,
  readInstant,
  toDay,
  toInstant,
} from '@colonnade/formatters/internal';
import { dayKind, instantKind } from './kinds';
import type { TypeOptions, ValueType } from './ValueType';

export const builtInFormat = ({ format }: TypeOptions) => (typeof format === 'function' ? undefined : format);

export function dateType(options: TypeOptions): ValueType {
  const format = builtInFormat(options);
  const formatters = memoize((locale: string) => dayFormatter(format, locale));
  return {
    ...dayKind,
    name: 'date',
    format(value, ctx) {
      const day = toDay(value);
      return day === undefined ? displayText(value) : formatters(ctx.locale)(day);
    },
    parse: (text, ctx) => readDay(text, format, ctx),
  };
}

export function dateTimeType(options: TypeOptions): ValueType {
  const format = builtInFormat(options);
  const formatters = memoize((locale: string) => memoize((zone: string) => instantFormatter(format, locale, zone)));
  return {
    ...instantKind,
    name: 'dateTime',
    format(value, ctx) {
      const instant = toInstant(value, ctx.timeZone);
      return instant === undefined ? displayText(value) : formatters(ctx.locale)(ctx.timeZone)(instant);
    },
    parse: (text, ctx) => readInstant(text, format, ctx),
  };
}
