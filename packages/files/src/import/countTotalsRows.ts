import type { Column, TotalKind } from '@colonnade/columns';
import { isCounted, totalKindsFor } from '@colonnade/columns/internal';
import type { Context } from '@colonnade/formatters';
import { translateExport } from '../export/exportMessages';
import { matchColumns, type ColumnMatch } from './matchColumns';
import { cellText, isFilled, type Cell, type Sheet } from './Sheet';

/**
 * How many of a workbook's last rows are the totals that an export adds: after an empty row, one for each currency.
 * Every figure in them must be its column's total, with nothing beside them but the label.
 */
export function countTotalsRows<Row>(
  all: readonly Column<Row>[],
  sheet: Sheet,
  match: ColumnMatch,
  ctx: Context,
): number {
  if (sheet.csv || !all.some(({ total }) => total)) return 0;
  const start = sheet.lines.findLastIndex((line, at) => line > (sheet.lines[at - 1] ?? sheet.headerLine) + 1);
  if (start < 0) return 0;
  // Columns that are passed over have totals too.
  const named = matchColumns(
    all.map((it) => ({ ...it, omit: [], accessor: undefined })),
    sheet.headers,
    ctx,
  );
  const labels = ['Total', translateExport('exportTotalLabel', ctx)];
  const [body, block] = [sheet.rows.slice(0, start), sheet.rows.slice(start)];
  const hasLabel = block.some((row) => row.some((it) => labels.includes(cellText(it))));

  const areTotals = named.every((id, at) => {
    const cells = block.map((row) => row[at]).filter((it) => isFilled(it) && !labels.includes(cellText(it)));
    if (cells.length === 0) return true;
    const column = all.find((it) => it.id === (match[at] ?? id));
    if (!column || (cells.length > 1 && !column.type.unit)) return false;
    const values = body.map((row) => row[at]).filter(isFilled);
    // A user may have chosen another total than the column's own, which is believed only beside the label.
    const kinds = hasLabel ? totalKindsFor(column) : column.total ? [column.total] : [];
    // The average or median of each currency cannot be checked from the cells alone, nor a total written as text.
    if (cells.length > 1 && (column.total === 'average' || column.total === 'median')) return true;
    if (cells.some((it) => Number.isNaN(numberIn(it)))) return hasLabel && !!column.total;
    return kinds.some((kind) => {
      const written = totalOf(isCounted(kind) ? 'sum' : kind, cells);
      const total = totalOf(kind, values);
      // Amounts in two currencies, or records with one label, are distinct though their cells are alike.
      if (kind === 'distinct' && (column.type.unit ?? column.type.reference))
        return Number.isInteger(written) && total <= written && written <= values.length;
      return Math.abs(total - written) <= 1e-9 * Math.max(1, Math.abs(total));
    });
  });
  return areTotals ? block.length : 0;
}

function numberIn(cell: Cell | undefined): number {
  if (typeof cell !== 'object' || !cell) return Number(cell);
  return 'number' in cell ? cell.number : 'serial' in cell ? cell.serial : NaN;
}

function totalOf(kind: TotalKind, cells: (Cell | undefined)[]): number {
  if (kind === 'count') return cells.length;
  if (kind === 'distinct') return new Set(cells.map(cellText)).size;
  const numbers = cells.map(numberIn).filter(Number.isFinite);
  if (kind === 'median') {
    const sorted = Float64Array.from(numbers).toSorted();
    return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
  }
  if (kind === 'min' || kind === 'max') return numbers.reduce((a, b) => Math[kind](a, b), numbers[0] ?? NaN);
  return numbers.reduce((a, b) => a + b, 0) / (kind === 'average' ? numbers.length : 1);
}
