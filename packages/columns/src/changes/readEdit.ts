import type { ResolvedContext } from '@colonnade/formatters';
import { DAY, displayText, toDecimalText, toNumeric, zoneOffset, type Numeric } from '@colonnade/formatters/internal';
import { formatHeader, parseCell } from '../cells';
import type { Column } from '../Column';
import { isDated } from '../types/kinds';
import type { ValueType } from '../types/ValueType';
import { ruleMessage } from '../validation/ruleMessages';
import { UnreadText } from './UnreadText';

/**
 * Reads typed text as a value in the form of `sample`, which is what the field held before, or as `UnreadText`.
 * `exact` is the value that the text was written from, where that is known.
 */
export function readEdit<Row>(
  column: Column<Row>,
  text: string,
  ctx: ResolvedContext,
  { row, sample, exact }: { row?: Row | undefined; sample?: unknown; exact?: unknown } = {},
): unknown {
  const parsed = exact === undefined ? parseCell(column, text, ctx, row) : ({ ok: true, value: exact } as const);
  if (!parsed.ok) return new UnreadText(text, parsed.message);
  const value = likeSample(column.type, parsed.value, sample, ctx);
  if (value !== undefined) return value;
  const key = typeof sample === 'bigint' ? 'wholeNumber' : 'tooManyDigits';
  return new UnreadText(text, ruleMessage(key, ctx, { header: formatHeader(column, ctx) }));
}

/** Gives a parsed value the form of `sample`, another value of its field. `undefined` when that form cannot hold it. */
function likeSample(type: ValueType, value: unknown, sample: unknown, ctx: ResolvedContext): unknown {
  // A type whose values have a form of their own parses to it.
  if (value === null || type.toScalar) return value;
  if (isDated(type)) return likeDate(displayText(value), sample, ctx);
  if (type.kind === 'time') return likeTime(displayText(value), sample);
  const numeric = type.kind === 'number' ? toNumeric(value) : undefined;
  return numeric === undefined || toNumeric(sample) === undefined ? value : likeNumber(numeric, sample);
}

function likeNumber(value: Numeric, sample: unknown): Numeric | undefined {
  const text = toDecimalText(value);
  const [whole = '', fraction = ''] = text.split('.');
  if (typeof sample === 'bigint') return fraction ? undefined : BigInt(whole);
  if (typeof sample === 'number') return typeof value === 'number' ? value : undefined;
  const padded = fraction.padEnd(/\.(\d+)$/.exec(displayText(sample))?.[1]?.length ?? 0, '0');
  return padded ? `${whole}.${padded}` : whole;
}

function likeDate(iso: string, sample: unknown, { timeZone }: ResolvedContext): unknown {
  const isDay = !iso.includes('T');
  const ms = Date.parse(iso);
  if (sample instanceof Date) return new Date(isDay && sample.getTime() % DAY !== 0 ? `${iso}T00:00` : ms);
  if (typeof sample === 'number') return isDay ? iso : ms;

  const written = displayText(sample);
  const isOnTheClock = /^\d{4}-\d\d-\d\d[T ][\d:.]+$/.test(written);
  const clock = () => new Date(ms + zoneOffset(ms, timeZone)).toISOString().replace(/(\.000)?Z$/, '');
  const text = isDay || !isOnTheClock ? iso : clock().replace('T', written.charAt(10));

  return likeTemporal(text, sample);
}

function likeTime(text: string, sample: unknown): unknown {
  return likeTemporal(text.length === 5 && displayText(sample).length > 5 ? `${text}:00` : text, sample);
}

/** A Temporal value is made by its own class, so that a polyfill's stay the polyfill's. */
function likeTemporal(text: string, sample: unknown): unknown {
  const maker: unknown = typeof sample === 'object' && sample?.constructor;
  if (typeof maker !== 'function' || !('from' in maker) || typeof maker.from !== 'function') return text;
  return maker.from(text + (/\[.*\]$/.exec(displayText(sample))?.[0] ?? ''));
}
