export type { Context, ResolvedContext } from './context';
export { formatDate, formatDateTime, parseDate, parseDateTime, type DateOptions } from './dates/formatDate';
export {
  formatCurrency,
  formatNumber,
  formatPercent,
  parseCurrency,
  parseNumber,
  parsePercent,
  type CurrencyOptions,
  type NumberOptions,
} from './numbers/formatNumber';
export type { ParseResult } from './ParseResult';
export { formatBoolean, parseBoolean } from './text/formatBoolean';
export { formatEnum, parseEnum, type EnumFormatOptions } from './text/formatEnum';
export { formatText, parseText } from './text/formatText';
export type { Message } from './translate';
export { formatBytes, parseBytes, type BytesOptions } from './units/formatBytes';
export { formatDuration, parseDuration, type DurationOptions } from './units/formatDuration';
export { formatRelativeTime, parseRelativeTime, type RelativeTimeOptions } from './units/formatRelativeTime';
