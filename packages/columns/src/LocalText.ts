import type { Context, ResolvedContext } from '@colonnade/formatters';
import { resolveContext } from '@colonnade/formatters/internal';

/** Text, or a function that gives it for a locale. */
export type LocalText = string | ((ctx: ResolvedContext) => string);

export function localText(text: LocalText, ctx: Context | undefined): string {
  return typeof text === 'function' ? text(resolveContext(ctx)) : text;
}
