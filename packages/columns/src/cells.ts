import type { Context, ParseResult, ResolvedContext } from '@colonnade/formatters';
import { isBlank, resolveContext } from '@colonnade/formatters/internal';
import type { Column } from './Column';
import { allowedOptions } from './enums/allowedOptions';
import { localText } from './LocalText';
import { readable } from './readable';

/** Blank as a cell sees it: an empty list is blank too. */
export function isBlankValue(value: unknown): boolean {
  return isBlank(value) || (Array.isArray(value) && value.length === 0);
}

/** The text of a column's header. */
export function formatHeader<Row>(column: Column<Row>, ctx?: Context): string {
  return localText(column.header ?? readable(column.id), ctx);
}

/** The text that a cell shows. */
export function formatCell<Row>(column: Column<Row>, row: NoInfer<Row>, ctx?: Context): string {
  return formatValue(column, column.get(row), resolveContext(ctx), unitOf(column, row));
}

/** The text for a value of a column, wherever the value came from. */
export function formatValue<Row>(column: Column<Row>, value: unknown, ctx: ResolvedContext, unit?: string): string {
  if (isBlankValue(value)) return localText(column.nullText ?? '', ctx);
  const { format, type } = column;
  return typeof format === 'function' && type.key(value, ctx) !== undefined
    ? format((type.revive?.(value) ?? value)!, ctx)
    : type.format(value, ctx, unit);
}

/** What a row adds to its value's text: its own currency, or a reference's label. */
export function unitOf<Row>(column: Column<Row>, row: Row): string | undefined {
  // A type does not know the type of the rows; `unit` was made from this column's own options.
  return column.type.unit?.(row as never) ?? column.type.reference?.labelIn(row);
}

/**
 * Reads typed text as a value of the column. Empty text gives `null`. It never throws and never guesses.
 * Pass the `row` when the currency is the row's own, so that another currency's sign is noticed, or the column has `allowed`.
 */
export function parseCell<Row>(
  column: Column<Row>,
  text: string,
  ctx?: Context,
  row?: NoInfer<Row>,
): ParseResult<unknown> {
  if (text.trim() === '') return { ok: true, value: null };
  try {
    const resolved = resolveContext(ctx);
    const parsed = column.type.parse(text, resolved, row === undefined ? undefined : unitOf(column, row));
    if (parsed.ok || !column.allowed || row === undefined) return parsed;
    // Of two options with one label, the row may allow just one.
    const narrowed = { ...column, enum: { ...column.enum!, options: allowedOptions(column, row) } };
    const again = column.type.configure!(narrowed).parse(text, resolved);
    return again.ok ? again : parsed;
  } catch (error) {
    return { ok: false, message: errorMessage(error) };
  }
}

/** API clients often reject with a plain object that has a message. */
export function errorMessage(error: unknown): string {
  const reason = typeof error === 'object' && error !== null && 'message' in error ? error.message : error;
  return typeof reason === 'string' || typeof reason === 'number' ? String(reason) : '';
}
