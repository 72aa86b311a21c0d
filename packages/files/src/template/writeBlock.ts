import type { Column } from '@colonnade/columns';
import { unitOf } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { cellFailure } from '../export/cellFailure';
import { cellEncoder, textCell, TextLimitError } from '../export/xlsx/cellEncoder';
import { numberFormatCode } from '../export/xlsx/numberFormatCode';
import { lastRow, lettersOf } from '../workbook/cellReference';
import { WorkbookError } from '../workbook/WorkbookError';
import type { Area } from './Area';
import type { CellGuard } from './cellGuard';
import type { TemplateSheet } from './TemplateSheet';
import type { StyleWithFormat } from './templateStyles';
import { calculatedCell, type TemplateTable } from './TemplateTable';

interface BlockSetting {
  name: string;
  sheet: TemplateSheet;
  reach: Area;
  headers: string[] | undefined;
  /** The table that grows with the block. */
  table: TemplateTable | undefined;
  guard: CellGuard;
  withFormat: StyleWithFormat;
  date1904: boolean;
  ctx: ResolvedContext;
}

/** Writes the headers and the rows, and gives the area that they take. */
export async function writeBlock<Row>(
  columns: readonly Column<Row>[],
  batches: AsyncIterable<readonly Row[]>,
  { name, sheet, reach, headers, table, guard, withFormat, date1904, ctx }: BlockSetting,
): Promise<Area> {
  let line = reach.top;
  if (headers) {
    const cells: [number, string][] = [];
    for (const [at, header] of headers.entries()) {
      const place = reach.left + at;
      if (!guard(line, place, header === '', header)) continue;
      cells.push([place, textCell(header, lettersOf(place) + line, sheet.styleAt(line, place, line))]);
    }
    sheet.writeRow(line++, cells);
  }

  const firstLine = line;
  const writers = columns.map((column, at) => {
    const place = reach.left + at;
    const letters = lettersOf(place);
    const encode = cellEncoder(column, ctx, date1904);
    const codes = new Map<string | undefined, string>();
    const usualStyle = sheet.styleAt(0, place, firstLine);
    return (row: Row) => {
      const unit = unitOf(column, row);
      const currency = column.type.unit && unit;
      if (!codes.has(currency)) codes.set(currency, numberFormatCode(column, ctx, currency));
      const base = sheet.rows.has(line) ? sheet.styleAt(line, place, firstLine) : usualStyle;
      const xml = encode(column.get(row), letters + line, withFormat(base, codes.get(currency)!), unit);
      return { xml: xml || `<c r="${letters}${line}" s="${base}"/>`, isBlank: xml === '' };
    };
  });
  const calculated = (table?.columns ?? [])
    .flatMap(({ formula }, at) => (formula ? [table!.area.left + at] : []))
    .filter((place) => place < reach.left || place > reach.right);

  for await (const batch of batches) {
    for (const row of batch) {
      if (line > lastRow) throw new WorkbookError('templateTooManyRows', ctx, { sheet: name, limit: lastRow });
      const cells = writers.map((write, at): [number, string] => {
        let cell;
        try {
          cell = write(row);
        } catch (error) {
          throw error instanceof TextLimitError ? error : cellFailure(columns[at]!, line - firstLine + 1, error, ctx);
        }
        guard(line, reach.left + at, cell.isBlank);
        return [reach.left + at, cell.xml];
      });
      if (table && line > table.area.bottom && calculated.length > 0) {
        for (const place of calculated) {
          guard(line, place, false);
          cells.push([place, calculatedCell(table, line, place, sheet.styleAt(line, place, table.area.bottom))]);
        }
        cells.sort(([a], [b]) => a - b);
      }
      sheet.writeRow(line++, cells);
    }
  }
  return { ...reach, bottom: line - 1 };
}
