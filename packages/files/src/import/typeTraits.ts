import type { ValueType } from '@colonnade/columns';
import type { ParseResult, ResolvedContext } from '@colonnade/formatters';
import { errorMessage } from '@colonnade/columns/internal';

/** A user's parser may throw. */
export function tryParse(type: ValueType, text: string, ctx: ResolvedContext, unit?: string): ParseResult<unknown> {
  try {
    return type.parse(text, ctx, unit);
  } catch (error) {
    return { ok: false, message: errorMessage(error) };
  }
}

export type TypeTraits = ReturnType<typeof typeTraits>;

/** How a type reads text, learnt by giving it samples, so that a user's own type is treated like a built-in one. */
export function typeTraits(type: ValueType, ctx: ResolvedContext) {
  const read = (text: string, locale = 'en-US') => {
    const result = type.choices ? undefined : tryParse(type, text, { ...ctx, locale });
    return result?.ok ? (result.value ?? undefined) : undefined;
  };
  const key = (text: string, locale: string) => {
    const value = read(text, locale);
    return value === undefined ? undefined : type.key(value, ctx);
  };
  const differs = (text: string, locale: string) => key(text, 'en-US') !== key(text, locale);
  // Only a built-in type is made from options, and only there is one sample proof for every text of its shape.
  const isBuiltIn = type.configure !== undefined;
  const keeps = (text: string) => isBuiltIn && read(text) === text;

  const orderIn = (locale: string): 'dayFirst' | 'monthFirst' | undefined => {
    const found = key('01/02/2024', locale);
    if (found === undefined) return undefined;
    return found === key('2024-02-01', locale) ? 'dayFirst' : 'monthFirst';
  };
  return {
    /** Free text, where nothing is worth remembering. */
    isText: type.filter === 'text' && !type.span,
    isNumber: isBuiltIn && read('1234.5') === 1234.5,
    isPercent: isBuiltIn && read('50') === 0.5,
    keepsIsoDay: keeps('2024-01-02'),
    keepsIsoInstant: keeps('2024-01-02T03:04:05.678Z'),
    hasDecimalMark: differs('1,234', 'de-DE'),
    hasDateOrder: type.filter === 'days' || differs('01/02/2024', 'en-GB'),
    /** The order in the context's locale, or in the column's own pattern. */
    ownOrder: orderIn(ctx.locale),
    hasFixedOrder: !differs('01/02/2024', 'en-GB'),
    isYearFirst: key('01/02/03', ctx.locale) === key('2001-02-03', ctx.locale),
  };
}
