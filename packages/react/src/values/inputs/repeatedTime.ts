import { parseCell, type Column } from '@colonnade/columns';
import { hasTime } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { DAY, zoneOffset } from '@colonnade/formatters/internal';
import { translatorFor } from '../../ui/provider/useTranslate';

/** Says so when typed text is a time that the clocks show twice, and how to mean the second. */
export function repeatedTimeNote<Row>(column: Column<Row>, text: string, ctx: ResolvedContext): string | undefined {
  const parsed = hasTime(column) ? parseCell(column, text, ctx) : undefined;
  const instant = parsed?.ok && typeof parsed.value === 'string' ? Date.parse(parsed.value) : undefined;
  if (instant === undefined) return undefined;
  const later = zoneOffset(instant + DAY, ctx.timeZone);
  const setBack = zoneOffset(instant, ctx.timeZone) - later;
  if (setBack <= 0 || zoneOffset(instant + setBack, ctx.timeZone) !== later) return undefined;
  const offset = `GMT${later < 0 ? '-' : '+'}${new Date(Math.abs(later)).toISOString().slice(11, 16)}`;
  return translatorFor(ctx)('repeatedTime', { offset });
}
