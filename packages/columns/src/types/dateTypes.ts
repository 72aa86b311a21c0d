import {
  dayFormatter,
  displayText,
  instantFormatter,
  memoize,
  readDay,
  readInstant,
  startOfDay,
  toDay,
  toInstant,
} from '@colonnade/formatters/internal';
import type { TypeOptions, ValueType } from './ValueType';

const builtInFormat = ({ format }: TypeOptions) => (typeof format === 'function' ? undefined : format);

export function dateType(options: TypeOptions): ValueType {
  const format = builtInFormat(options);
  const formatters = memoize((locale: string) => dayFormatter(format, locale));
  return {
    name: 'date',
    align: 'start',
    filter: 'days',
    format(value, ctx) {
      const day = toDay(value);
      return day === undefined ? displayText(value) : formatters(ctx.locale)(day);
    },
    parse: (text, ctx) => readDay(text, format, ctx),
    key: toDay,
    configure: dateType,
  };
}

export function dateTimeType(options: TypeOptions): ValueType {
  const format = builtInFormat(options);
  const formatters = memoize((locale: string) => memoize((zone: string) => instantFormatter(format, locale, zone)));
  return {
    name: 'dateTime',
    align: 'start',
    filter: 'days',
    format(value, ctx) {
      const instant = toInstant(value, ctx.timeZone);
      return instant === undefined ? displayText(value) : formatters(ctx.locale)(ctx.timeZone)(instant);
    },
    parse: (text, ctx) => readInstant(text, format, ctx),
    key: (value, ctx) => toInstant(value, ctx.timeZone),
    span(operand, { timeZone }) {
      const day = /^\d{4}-\d\d-\d\d$/.test(String(operand)) ? toDay(operand) : undefined;
      if (day !== undefined) return [startOfDay(day, timeZone), startOfDay(day + 1, timeZone) - 1];
      const instant = toInstant(operand, timeZone);
      return instant === undefined ? undefined : [instant, instant];
    },
    configure: dateTimeType,
  };
}
