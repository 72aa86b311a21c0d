import type { Context } from '@colonnade/formatters';
import { lettersOf } from '../workbook/cellReference';
import { WorkbookError } from '../workbook/WorkbookError';
import { holds, overlaps, sweep, type Area } from './Area';
import type { CellContents } from './cellContents';
import type { TemplateSheet } from './TemplateSheet';
import type { TemplateTable } from './TemplateTable';

interface GuardSetting {
  name: string;
  sheet: TemplateSheet;
  tables: TemplateTable[];
  contents: CellContents;
  /** Every cell that the rows could reach. */
  reach: Area;
  overwrite: boolean;
  ctx: Context;
}

/** Throws if a cell may not be written. It is asked from the top line down. */
export type CellGuard = (line: number, column: number, isBlank: boolean) => void;

export function cellGuard({ name, sheet, tables, contents, reach, overwrite, ctx }: GuardSetting): CellGuard {
  const merges = sheet.merges.filter((area) => overlaps(area, reach));
  // An array whose first cell is overwritten is gone as a whole.
  const arrays = sheet.arrays.filter((area) => overlaps(area, reach) && !holds(reach, area.top, area.left));
  const end = [...merges, ...arrays, ...tables.map(({ area }) => area)].reduce(
    (last, { bottom }) => Math.max(last, bottom),
    0,
  );
  const [mergeAt, arrayAt] = [sweep(merges), sweep(arrays)];

  return (line, column, isBlank) => {
    const row = sheet.rowAt(line);
    if (line > end && !row) return;
    const refusal = (key: ConstructorParameters<typeof WorkbookError>[0], table = '') =>
      new WorkbookError(key, ctx, { cell: lettersOf(column) + line, sheet: name, table });

    const table = tables.find(({ area }) => holds(area, line, column));
    if (table?.hasHeader && line === table.area.top) throw refusal('templateTableHeader', table.name);
    if (table?.hasTotals && line === table.area.bottom) throw refusal('templateTableTotals', table.name);
    if (arrayAt(line, column)) throw refusal('templateCellInArray');
    const merge = mergeAt(line, column);
    if (merge && !isBlank && (line > merge.top || column > merge.left)) throw refusal('templateCellMerged');
    if (!overwrite && contents.isInUse(row?.cells.get(column))) throw refusal('templateCellInUse');
  };
}
