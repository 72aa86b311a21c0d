import { formatCell, formatHeader, type Column } from '@colonnade/columns';
import { formatTotal, type Total } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { hasBadges } from '../../values/cells/valueContent';

const SORT_ICON = 22;
const BADGE_PADDING = 12;
const NARROWEST = 64;

// Cells use tabular figures, which a canvas cannot; each of those is as wide as a zero.
const tabular = (text: string) => text.slice(0, 200).replace(/\d/g, '0');

/** The type in which cells are set. It is unknown on a server. */
export interface CellType {
  font: string | undefined;
  cellPadding: number;
}

/** The width at which a column's header, its total and its cells in some rows are read in full. */
export function fittingWidth<Row>(
  column: Column<Row>,
  rows: readonly Row[],
  total: Total | undefined,
  ctx: ResolvedContext,
  type: CellType,
): number {
  const texts = new Set(
    column.type
      .choices?.(ctx)
      .slice(0, 50)
      .map(({ label }) => label),
  );
  for (const row of rows) {
    try {
      texts.add(tabular(formatCell(column, row, ctx)));
    } catch {
      // The cell reports it.
    }
  }
  const content = Math.max(0, ...[...texts].map(textMeasurer(type.font))) + (hasBadges(column) ? BADGE_PADDING : 0);
  const header = textMeasurer(type.font && `500 ${type.font}`)(formatHeader(column, ctx)) + SORT_ICON;
  const totals = formatTotal(column, total ?? [], ctx)
    .map(tabular)
    .map(textMeasurer(type.font && `600 ${type.font}`));
  return Math.ceil(
    Math.max(NARROWEST, Math.max(Math.max(content, ...totals) * 1.03 + 4, header) + 2 * type.cellPadding),
  );
}

let canvas: OffscreenCanvasRenderingContext2D | null | undefined;
let canvasFont = '';

/** Makes the function that measures text in a CSS font. With no font (on a server, in jsdom) it estimates. */
export function textMeasurer(font: string | undefined): (text: string) => number {
  if (font && canvas === undefined) {
    canvas = typeof OffscreenCanvas === 'undefined' ? null : new OffscreenCanvas(1, 1).getContext('2d');
  }
  const context = font && canvas;
  if (!context) return (text) => text.length * 8;
  return (text) => {
    if (canvasFont !== font) context.font = canvasFont = font;
    return context.measureText(text).width;
  };
}
