import type { Context } from '@colonnade/formatters';
import { lettersOf } from '../workbook/cellReference';
import { unescapeText } from '../workbook/RichText';
import { WorkbookError } from '../workbook/WorkbookError';
import { areaOf, holds, overlaps, type Area } from './Area';
import type { TemplateSheet } from './TemplateSheet';
import type { TemplateTable } from './TemplateTable';
import type { XmlElement } from './XmlElement';

interface GuardSetting {
  name: string;
  sheet: TemplateSheet;
  tables: TemplateTable[];
  strings: readonly string[];
  /** Every cell that the rows could reach. */
  reach: Area;
  overwrite: boolean;
  ctx: Context;
}

/** Throws if a cell may not be written. `false` means that the template already has this `header` there. */
export type CellGuard = (line: number, column: number, isBlank: boolean, header?: string) => boolean;

const same = (a: string, b: string | undefined) => a.trim().toLowerCase() === b?.trim().toLowerCase();

export function cellGuard({ name, sheet, tables, strings, reach, overwrite, ctx }: GuardSetting): CellGuard {
  const merges = (sheet.root.first('mergeCells')?.all('mergeCell') ?? [])
    .map((merge) => areaOf(merge.get('ref')))
    .filter((area) => overlaps(area, reach));
  // An array whose first cell is overwritten is gone as a whole.
  const arrays = [...sheet.rows.values()]
    .flatMap(({ cells }) => [...cells.values()].flatMap((cell) => cell.all('f')))
    .filter((formula) => formula.get('t') === 'array' || formula.get('t') === 'dataTable')
    .map((formula) => areaOf(formula.get('ref')))
    .filter((area) => overlaps(area, reach) && !holds(reach, area.top, area.left));
  const end = [...merges, ...arrays, ...tables.map(({ area }) => area)].reduce(
    (last, { bottom }) => Math.max(last, bottom),
    0,
  );

  function textOf(cell: XmlElement | undefined): string {
    const value = cell?.first('v')?.text ?? '';
    if (value && cell?.get('t') === 's') return strings[Number(value)] ?? value;
    return unescapeText(cell?.first('is')?.text ?? value);
  }

  return (line, column, isBlank, header) => {
    if (line > end && !sheet.rows.has(line)) return true;
    const refusal = (key: ConstructorParameters<typeof WorkbookError>[0], table = '') =>
      new WorkbookError(key, ctx, { cell: lettersOf(column) + line, sheet: name, table });
    const cell = sheet.rows.get(line)?.cells.get(column);
    const text = textOf(cell);
    if (text && same(text, header)) return false;

    const table = tables.find(({ area }) => holds(area, line, column));
    if (table?.hasHeader && line === table.area.top) throw refusal('templateTableHeader', table.name);
    if (table?.hasTotals && line === table.area.bottom) throw refusal('templateTableTotals', table.name);
    if (arrays.some((area) => holds(area, line, column))) throw refusal('templateCellInArray');
    const merge = merges.find((area) => holds(area, line, column));
    if (merge && !isBlank && (line > merge.top || column > merge.left)) throw refusal('templateCellMerged');
    if (!overwrite && (text.trim() || cell?.first('f'))) throw refusal('templateCellInUse');
    return true;
  };
}
