import type { Context } from '@colonnade/formatters';
import { fold } from '@colonnade/formatters/internal';
import { translateExport } from '../export/exportMessages';
import type { CellReader } from './cellReader';
import { cellText, isFilled, type Cell } from './Sheet';

/** The label of a last row that someone added to sum the others: it starts with "Total", and holds a column's sum. */
export function addsUpRows(
  rows: readonly Cell[][],
  numbers: readonly { at: number; read: CellReader }[],
  ctx: Context,
): string | undefined {
  const last = rows.at(-1) ?? [];
  const label = cellText(last.find(isFilled));
  const word = fold(label).trim().replace(/ ?:$/, '');
  const isLabel = /^((grand )?totals?|sum)$/.test(word) || word === fold(translateExport('exportTotalLabel', ctx));
  if (!isLabel || rows.length < 3) return undefined;
  const holdsSum = numbers.some(({ at, read }) => {
    const written = Number(read(last[at]));
    const sum = rows.slice(0, -1).reduce((soFar, row) => soFar + (Number(read(row[at])) || 0), 0);
    return written !== 0 && Math.abs(sum - written) < 0.005 + Math.abs(sum) * 1e-9;
  });
  return holdsSum ? label : undefined;
}
