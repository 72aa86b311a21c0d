import { formatCell, formatHeader, type Column } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import { textMeasurer } from './textMeasurer';
import type { GridBox } from './useGridBox';

const SORT_ICON = 22;
const BADGE_PADDING = 12;
const NARROWEST = 64;
const WIDEST = 320;
const TEXTS_MEASURED = 4;

/** The width at which a column's header and its cells in some rows are read in full, within reason. */
export function fittingWidth<Row>(
  column: Column<Row>,
  rows: readonly Row[],
  ctx: ResolvedContext,
  box: GridBox | undefined,
): number {
  const texts = rows.map((row) => {
    try {
      return formatCell(column, row, ctx);
    } catch {
      return ''; // The cell reports it.
    }
  });
  const labels = column.type.choices?.(ctx).map(({ label }) => label) ?? [];
  const longest = [...new Set([...texts, ...labels])].toSorted((a, b) => b.length - a.length).slice(0, TEXTS_MEASURED);

  const content = Math.max(0, ...longest.map(textMeasurer(box?.font))) + (column.enum ? BADGE_PADDING : 0);
  const header = textMeasurer(box && `500 ${box.font}`)(formatHeader(column, ctx)) + SORT_ICON;
  const padded = Math.max(content * 1.04, header) + 2 * (box?.cellPadding ?? 12);
  return Math.ceil(Math.min(WIDEST, Math.max(NARROWEST, padded)));
}
