import type { Column } from '@colonnade/columns';
import { unitOf } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { memoize } from '@colonnade/formatters/internal';
import { cellFailure } from '../export/cellFailure';
import { cellEncoder, columnTextCell, TextLimitError } from '../export/xlsx/cellEncoder';
import { decimalsCounter, numberFormatCode } from '../export/xlsx/numberFormatCode';
import { lastRow, lettersOf } from '../workbook/cellReference';
import { WorkbookError } from '../workbook/WorkbookError';
import type { Area } from './Area';
import type { CellContents } from './cellContents';
import type { CellGuard } from './cellGuard';
import type { TableGrowth } from './TableGrowth';
import type { TemplateSheet } from './TemplateSheet';
import type { Content, StyleWithFormat } from './templateStyles';
import { calculatedCell } from './TemplateTable';

interface BlockSetting {
  name: string;
  sheet: TemplateSheet;
  reach: Area;
  headers: string[] | undefined;
  /** Of the table that grows with the block. */
  growth: TableGrowth | undefined;
  contents: CellContents;
  guard: CellGuard;
  withFormat: StyleWithFormat;
  date1904: boolean;
  ctx: ResolvedContext;
}

/** Writes the headers and the rows. It gives the area that they take, and the cells that were `written` for them. */
export async function writeBlock<Row>(
  columns: readonly Column<Row>[],
  batches: AsyncIterable<readonly Row[]>,
  setting: BlockSetting,
): Promise<{ block: Area; written: Area[] }> {
  const { name, sheet, reach, headers, growth, guard, withFormat, date1904, ctx } = setting;
  const table = growth?.table;
  const written = headers ? writeHeaders(columns, headers, setting) : [];
  const firstLine = reach.top + (headers ? 1 : 0);
  let line = firstLine;
  const writers = columns.map((column, at) => {
    const place = reach.left + at;
    const letters = lettersOf(place);
    const encode = cellEncoder(column, ctx, date1904);
    const content = contentOf(column);
    const codeFor = memoize((key: string) => {
      const currency = key || undefined;
      const code = numberFormatCode(column, ctx, currency);
      if (content !== 'number' || code === 'General') return () => code;
      const decimalsOf = decimalsCounter(column.type, ctx, currency);
      const tiny = numberFormatCode(column, ctx, currency, 'tiny');
      return (value: unknown) => (decimalsOf(value) === 'tiny' ? tiny : code);
    });
    const usualStyle = sheet.styleAt(0, place, firstLine);
    return (row: Row) => {
      const unit = unitOf(column, row);
      const value = column.get(row);
      const code = codeFor((column.type.unit && unit) || '')(value);
      const base = sheet.rowAt(line) ? sheet.styleAt(line, place, firstLine) : usualStyle;
      const xml = encode(value, letters + line, withFormat(base, code, content), unit);
      return { xml: xml || `<c r="${letters}${line}" s="${base}"/>`, isBlank: xml === '' };
    };
  });
  const calculated = (table?.columns ?? [])
    .flatMap(({ formula }, at) => (formula ? [table!.area.left + at] : []))
    .filter((place) => place < reach.left || place > reach.right);

  for await (const batch of batches) {
    for (const row of batch) {
      if (line > lastRow) throw new WorkbookError('templateTooManyRows', ctx, { sheet: name, limit: lastRow });
      if (sheet.needsUnpacking) await sheet.unpack();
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
      growth?.check(line, cells);
      sheet.writeRow(line++, cells);
    }
  }
  const bottom = line - 1;
  written.push({ ...reach, top: firstLine, bottom });
  for (const place of calculated) written.push({ top: table!.area.bottom + 1, left: place, bottom, right: place });
  return { block: { ...reach, bottom }, written: written.filter((area) => area.top <= area.bottom) };
}

function writeHeaders<Row>(
  columns: readonly Column<Row>[],
  headers: string[],
  { sheet, reach, growth, contents, guard, ctx }: BlockSetting,
): Area[] {
  const line = reach.top;
  const cells: [number, string][] = [];
  const written: Area[] = [];
  for (const [at, header] of headers.entries()) {
    const place = reach.left + at;
    const own = contents.headerText(sheet.rowAt(line)?.cells.get(place));
    const isThere = own !== '' && own.trim().toLowerCase() === header.trim().toLowerCase();
    const text = isThere ? own : header;
    if (!isThere) {
      guard(line, place, header === '');
      written.push({ top: line, left: place, bottom: line, right: place });
    }
    // A table's header must be plain text, so one that is there as a number or a formula is written again.
    if (growth?.gains(place)) growth.addColumn(text);
    else if (isThere) continue;
    const style = sheet.styleAt(line, place, line);
    cells.push([place, columnTextCell(columns[at]!, text, lettersOf(place) + line, style, ctx)]);
  }
  growth?.check(line, cells);
  sheet.writeRow(line, cells);
  return written;
}

function contentOf<Row>({ type }: Column<Row>): Content {
  switch (type.kind) {
    case 'number':
      return type.elapsed ? 'date' : 'number';
    case 'day':
    case 'instant':
    case 'time':
      return 'date';
    case 'boolean':
      return 'boolean';
    case 'text':
    case 'code':
    case 'list':
    case 'opaque':
      return 'text';
  }
}
