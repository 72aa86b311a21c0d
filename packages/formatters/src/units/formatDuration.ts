import { resolveContext, type Context } from '../context';
import { refuse } from '../formatMessages';
import { numberFormatter } from '../numbers/numberFormatter';
import { toNumeric } from '../numbers/Numeric';
import type { ParseResult } from '../ParseResult';
import { displayText } from '../text/displayText';
import { normalizeTyped } from '../text/normalizeTyped';
import { readQuantities, type Unit } from './readQuantities';

/** Options for lengths of time. */
export interface DurationOptions extends Context {
  /** How units are spelt: `short` (1 hr 30 min) by default. */
  format?: Pick<Intl.NumberFormatOptions, 'unitDisplay'> | undefined;
}

const UNITS: readonly Unit[] = [
  ['day', 86_400_000],
  ['hour', 3_600_000, 'hrs'],
  ['minute', 60_000, 'mins'],
  ['second', 1000, 'secs'],
  ['millisecond', 1],
];

/** Writes milliseconds in days, hours, minutes, seconds and milliseconds, leaving out those that are zero. */
export function formatDuration(value: unknown, options?: DurationOptions): string {
  const ms = Number(toNumeric(value));
  if (!(Math.abs(ms) <= Number.MAX_SAFE_INTEGER)) return displayText(value);
  const { locale } = resolveContext(options);
  const write = (count: number, unit: string) =>
    numberFormatter({ style: 'decimal', format: { ...options?.format, style: 'unit', unit } }, locale).format(count);
  const parts: string[] = [];
  let rest = Math.abs(ms);
  for (const [unit, size] of UNITS) {
    const count = size > 1 ? Math.floor(rest / size) : Number(rest.toFixed(6));
    if (count) parts.push(write(count, unit));
    rest %= size;
  }
  return parts.length ? (ms < 0 ? '-' : '') + parts.join(' ') : write(0, 'second');
}

/** Reads `1h 30m`, `1.5 hours` or `1:30:00` as milliseconds. `90` and `1:30` do not say their unit, so are errors. */
export function parseDuration(text: string, options?: DurationOptions): ParseResult<number> {
  const typed = normalizeTyped(text).replace(/^(-?\d+):([0-5]\d):([0-5]\d(?:[.,]\d+)?)$/, '$1 hrs $2 mins $3 secs');
  if (!typed) return { ok: true, value: null };
  const ms = readQuantities(typed, UNITS, resolveContext(options).locale);
  return ms === undefined
    ? refuse('notDuration', text, options, { example: formatDuration(5_400_000, options) })
    : { ok: true, value: Number(ms.toFixed(6)) };
}
