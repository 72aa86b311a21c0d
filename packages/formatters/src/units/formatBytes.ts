import { resolveContext, type Context } from '../context';
import { refuse } from '../formatMessages';
import { numberFormatter } from '../numbers/numberFormatter';
import { toNumeric } from '../numbers/Numeric';
import type { ParseResult } from '../ParseResult';
import { displayText } from '../text/displayText';
import { normalizeTyped } from '../text/normalizeTyped';
import { readQuantities, type Unit } from './readQuantities';

/** Options for sizes in bytes. */
export interface BytesOptions extends Context {
  /** Intl options for the number and its unit. By default it has at most one decimal. */
  format?: Intl.NumberFormatOptions | undefined;
  /** Counts in 1,024s (KiB, MiB) instead of 1,000s (kB, MB). */
  binary?: boolean | undefined;
}

const DECIMAL = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte', 'petabyte'];
const BINARY = ['B', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB'];

/** Writes a count of bytes in the largest unit that it fills. */
export function formatBytes(value: unknown, options?: BytesOptions): string {
  const bytes = Number(toNumeric(value));
  if (!Number.isFinite(bytes)) return displayText(value);
  const { locale } = resolveContext(options);
  const base = options?.binary ? 1024 : 1000;
  const format = {
    maximumFractionDigits: Math.max(1, options?.format?.minimumFractionDigits ?? 0),
    ...options?.format,
  };
  const plain = numberFormatter({ style: 'decimal', format }, locale);
  let power = 0;
  // Compared after rounding, so that 999,999 is 1 MB and not 1,000 kB.
  while (power < DECIMAL.length - 1 && Math.abs(Number(plain.digits(bytes / base ** power))) >= base) power++;
  const count = bytes / base ** power;
  if (options?.binary) return `${plain.format(count)} ${BINARY[power]}`;
  // The short English form of the smallest unit is "512 byte".
  const unitDisplay = power ? 'short' : 'long';
  return numberFormatter(
    { style: 'decimal', format: { unitDisplay, ...format, style: 'unit', unit: DECIMAL[power] } },
    locale,
  ).format(count);
}

/** Reads a size as whole bytes. A kB is 1,000 and a KiB is 1,024; a number alone is bytes. */
export function parseBytes(text: string, options?: BytesOptions): ParseResult<number> {
  const typed = normalizeTyped(text);
  if (!typed) return { ok: true, value: null };
  const units = [
    ...DECIMAL.map((name, power): Unit => [name, 1000 ** power]),
    ...BINARY.map((spelling, power): Unit => ['', 1024 ** power, spelling]),
  ];
  const bytes = readQuantities(/\p{L}/u.test(typed) ? typed : `${typed} bytes`, units, resolveContext(options).locale);
  return bytes === undefined
    ? refuse('notBytes', text, options, { example: formatBytes(1_500_000, options) })
    : { ok: true, value: Math.round(bytes) };
}
