import type { Column } from '@colonnade/columns';
import type { Context } from '@colonnade/formatters';
import { sayExport } from '../export/exportMessages';
import { matchColumns, type ColumnMatch } from './matchColumns';
import { cellText, isFilled, type Cell, type Sheet } from './Sheet';

const numberIn = (cell: Cell | undefined) =>
  typeof cell === 'object' && cell ? ('number' in cell ? cell.number : 'serial' in cell ? cell.serial : null) : cell;

/**
 * Whether a workbook's last row is the totals that an export adds: every figure in it is its column's total, and
 * beside them stands nothing but the label.
 */
export function hasTotalsLine<Row>(
  all: readonly Column<Row>[],
  sheet: Sheet,
  match: ColumnMatch,
  ctx: Context,
): boolean {
  const last = sheet.rows.at(-1);
  if (sheet.csv || !last || !all.some(({ total }) => total)) return false;
  // Columns that are passed over have totals too.
  const named = matchColumns(
    all.map((it) => ({ ...it, omit: [], accessor: undefined })),
    sheet.headers,
    ctx,
  );
  const columns = named.map((id, at) => all.find((column) => column.id === (match[at] ?? id)));
  const label = sayExport('exportTotalLabel', ctx);
  const body = sheet.rows.slice(0, -1);
  const isLabel = (cell: Cell | undefined) => [label, 'Total'].includes(cellText(cell));
  const isLabelled = last.some(isLabel);
  // With no label, the row of a small table could be its own total by chance.
  if (!isLabelled && body.length < 3) return false;

  let matches = 0;
  const fits = last.every((cell, at) => {
    if (!isFilled(cell) || isLabel(cell)) return true;
    const kind = columns[at]?.total;
    const written = numberIn(cell);
    if (!kind) return false;
    if (typeof written !== 'number') return isLabelled;
    const cells = body.map((row) => row[at]).filter(isFilled);
    const numbers = cells.map((it) => Number(numberIn(it))).filter(Number.isFinite);
    const sum = numbers.reduce((a, b) => a + b, 0);
    const total = {
      sum,
      average: sum / numbers.length,
      count: cells.length,
      min: numbers.reduce((a, b) => Math.min(a, b), Infinity),
      max: numbers.reduce((a, b) => Math.max(a, b), -Infinity),
    }[kind];
    if (kind === 'sum' ? total !== 0 : kind === 'count') matches++;
    return Math.abs(total - written) <= 1e-9 * Math.max(1, Math.abs(total));
  });
  return fits && (isLabelled || matches > 0);
}
