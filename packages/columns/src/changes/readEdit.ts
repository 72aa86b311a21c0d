import type { ResolvedContext } from '@colonnade/formatters';
import { formatHeader, parseCell } from '../cells';
import type { Column } from '../Column';
import { ruleMessage } from '../validation/ruleMessages';
import { likeSample } from './likeSample';
import { UnreadText } from './UnreadText';

/** Reads typed text as a value in the form of `sample`, which is what the field held before, or as `UnreadText`. */
export function readEdit<Row>(
  column: Column<Row>,
  text: string,
  ctx: ResolvedContext,
  { row, sample }: { row?: Row | undefined; sample?: unknown } = {},
): unknown {
  const parsed = parseCell(column, text, ctx, row);
  if (!parsed.ok) return new UnreadText(text, parsed.message);
  const value = likeSample(column.type, parsed.value, sample, ctx);
  if (value !== undefined) return value;
  const key = typeof sample === 'bigint' ? 'wholeNumber' : 'tooManyDigits';
  return new UnreadText(text, ruleMessage(key, ctx, { header: formatHeader(column, ctx) }));
}
