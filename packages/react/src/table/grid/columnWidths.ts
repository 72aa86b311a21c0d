import { formatCell, formatHeader, type Column } from '@colonnade/columns';
import { formatTotal, sameData, type Total } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { ownEntry } from '@colonnade/formatters/internal';
import { useMemo } from 'react';
import { useReconciled } from '../../ui';
import { hasBadges } from '../../values/cells/valueContent';
import { recordAt, type RowModel } from '../state/rows/RowModel';
import type { TableState } from '../state/store';
import type { GridBox } from './useGridBox';

const WIDEST = 320;
const CELLS_SAMPLED = 500;
const MOST_ROWS_SAMPLED = 48;

/** Widths that suit the columns' content, by id. They only ever grow, so that a search or a sort shuffles nothing. */
export function useFittingWidths<Row>(
  { shownColumns: columns, rows: model, result, options, ctx }: TableState<Row>,
  box: GridBox | undefined,
  /** What custom cells and headers were seen to need. */
  drawn: Readonly<Record<string, number>>,
): Readonly<Record<string, number>> {
  const { font, cellPadding } = box ?? {};
  const count = Math.max(4, Math.min(MOST_ROWS_SAMPLED, Math.floor(CELLS_SAMPLED / columns.length)));
  // Taken once per query and page, not again for each edit.
  const { rows } = useReconciled(
    { criteria: result.criteria, offset: model.first, rows: sample(model, count, options.rows) },
    (last, next) =>
      last.criteria === next.criteria && last.offset === next.offset && last.rows.length >= next.rows.length
        ? last
        : next,
  );

  const measured = useMemo(() => {
    const widthOf = (column: Column<Row>) =>
      Math.min(
        WIDEST,
        Math.max(
          ownEntry(drawn, column.id) ?? 0,
          fittingWidth(column, rows, ownEntry(result.totals, column.id), ctx, { font, cellPadding }),
        ),
      );
    const widths = Object.fromEntries(columns.map((column) => [column.id, column.width ?? widthOf(column)]));
    return { widths, basis: [font, cellPadding, ctx.locale] };
  }, [columns, rows, result.totals, ctx, font, cellPadding, drawn]);

  return useReconciled(measured, (last, next) => {
    if (last === next || !sameData(last.basis, next.basis)) return next;
    const grown = columns.map(
      ({ id, width }) => [id, width ?? Math.max(next.widths[id]!, Number(last.widths[id]) || 0)] as const,
    );
    const widths = Object.fromEntries(grown);
    return sameData(widths, last.widths) ? last : { ...next, widths };
  }).widths;
}

/** The first rows on show, and as many again from all over. */
function sample<Row>(rows: RowModel<Row>, count: number, stored: readonly Row[] = []): Row[] {
  // Closed groups show no record, and the columns must not jump when one opens.
  if (model.isNested && stored.length > 0) return stored.slice(0, count);
  const half = Math.floor(count / 2);
  const indexes = Array.from({ length: half }, (_, at) => [
    rows.first + at,
    Math.floor(((at + 0.618) / half) * rows.length),
  ]);
  return [...new Set(indexes.flat())].flatMap((index) => recordAt(rows, index) ?? []).map(({ row }) => row);
}

const SORT_ICON = 22;
const BADGE_PADDING = 12;
const ICON = 20;
const LABEL_TO_COME = 160;
const NARROWEST = 64;

// Cells use tabular figures, which a canvas cannot; each of those is as wide as a zero.
const tabular = (text: string) => text.slice(0, 200).replace(/\d/g, '0');

/** The width at which a column's header, its total and its cells in some rows are read in full. */
export function fittingWidth<Row>(
  column: Column<Row>,
  rows: readonly Row[],
  total: Total | undefined,
  ctx: ResolvedContext,
  { font, cellPadding = 12 }: Partial<GridBox>,
): number {
  const texts = new Set(
    column.type
      .choices?.(ctx)
      .slice(0, 50)
      .map(({ label }) => label),
  );
  for (const row of rows) {
    try {
      const text = formatCell(column, row, ctx);
      for (const line of column.wrap ? text.split('\n', 20) : [text]) texts.add(tabular(line));
    } catch {
      // The cell reports it.
    }
  }
  const { type } = column;
  const extra = (hasBadges(column) ? BADGE_PADDING : 0) + (column.enum?.options[0]?.icon ? ICON : 0);
  const widest = Math.max(type.reference?.isLookedUp ? LABEL_TO_COME : 0, ...[...texts].map(textMeasurer(font)));
  const content = type.picture ? 0 : widest + extra;
  const header = textMeasurer(font && `500 ${font}`)(formatHeader(column, ctx)) + SORT_ICON;
  const totals = formatTotal(column, total ?? [], ctx)
    .map(tabular)
    .map(textMeasurer(font && `600 ${font}`));
  return Math.ceil(Math.max(NARROWEST, Math.max(Math.max(content, ...totals) * 1.03 + 4, header) + 2 * cellPadding));
}

let canvas: OffscreenCanvasRenderingContext2D | null | undefined;
let canvasFont = '';

/** Makes the function that measures text in a CSS font. With no font (on a server, in jsdom) it estimates. */
function textMeasurer(font: string | undefined): (text: string) => number {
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
