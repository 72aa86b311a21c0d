import type { ValueType } from '@colonnade/columns';
import { errorMessage, isDated } from '@colonnade/columns/internal';
import type { ParseResult, ResolvedContext } from '@colonnade/formatters';
import { numberFormatter } from '@colonnade/formatters/internal';
import type { Reading } from './ImportOptions';

/** A user's parser may throw. */
export function tryParse(type: ValueType, text: string, ctx: ResolvedContext, unit?: string): ParseResult<unknown> {
  try {
    return type.parse(text, ctx, unit);
  } catch (error) {
    return { ok: false, message: errorMessage(error) };
  }
}

export type ParserHabits = ReturnType<typeof parserHabits>;

/**
 * How a type's `parse` takes the spellings that differ between locales. Its kind says which of them can matter, and for
 * an opaque type any may. Which way round it reads a date depends on its pattern and the locale, so it is given one.
 */
export function parserHabits(type: ValueType, ctx: ResolvedContext) {
  const isOpaque = type.kind === 'opaque';
  const key = (text: string, locale: string) => {
    const read = isOpaque || isDated(type) ? tryParse(type, text, { ...ctx, locale }) : undefined;
    return read?.ok && read.value !== null && read.value !== undefined ? type.key(read.value, ctx) : undefined;
  };
  const differs = (text: string, locale: string) => key(text, 'en-US') !== key(text, locale);
  const sample = key('01/02/2024', ctx.locale);
  const order: Reading = sample === key('2024-02-01', ctx.locale) ? 'dayFirst' : 'monthFirst';
  const hasFixedOrder = !differs('01/02/2024', 'en-GB');
  return {
    isPercent: readsPercent(type, ctx),
    hasDecimalMark: type.kind === 'number' || (isOpaque && differs('1,234', 'de-DE')),
    hasDateOrder: isDated(type) || !hasFixedOrder,
    /** The order in the context's locale, or in the column's own pattern. */
    ownOrder: sample === undefined ? undefined : order,
    hasFixedOrder,
    isYearFirst: key('01/02/03', ctx.locale) === key('2001-02-03', ctx.locale),
  };
}

function readsPercent(type: ValueType, { locale }: ResolvedContext): boolean {
  try {
    return !!type.numberSpec && numberFormatter(type.numberSpec(), locale).options.style === 'percent';
  } catch {
    // A faulty format is reported by each cell that is parsed with it.
    return false;
  }
}
