import type { ResolvedContext } from '@colonnade/formatters';
import { cellFailure } from '../cellFailure';
import { translateExport } from '../exportMessages';
import { columnTextCell, textCell, TextLimitError } from './cellEncoder';
import { columnWidth } from './columnWidth';
import type { SheetColumn } from './SheetColumn';
import type { SheetContent } from './SheetWriter';
import type { Styles } from './Styles';

/** What a sheet's rows are written with. */
export interface SheetTools<Row> {
  columns: readonly SheetColumn<Row>[];
  headers: readonly string[] | undefined;
  styles: Styles;
  ctx: ResolvedContext;
}

/** Records under one row of headers, and their totals. */
export class RecordRows<Row> implements SheetContent<Row> {
  readonly headerRows: string[];
  private readonly tools: SheetTools<Row>;
  private count = 0;

  constructor(tools: SheetTools<Row>) {
    const { columns, headers, styles, ctx } = (this.tools = tools);
    // Not aligned to the end even over numbers: the filter button would cover the text.
    const style = styles.index('@', { role: 'header' });
    const titles = headers?.map((text, at) =>
      columnTextCell(columns[at]!.column, text, `${columns[at]!.letters}1`, style, ctx),
    );
    this.headerRows = titles ? [`<row r="1">${titles.join('')}</row>`] : [];
  }

  widths(sample: readonly Row[]): number[] {
    const { columns, headers, ctx } = this.tools;
    return columns.map(({ column }, at) => columnWidth(column, headers?.[at] ?? '', sample, ctx));
  }

  rowXml(row: Row, line: string): string {
    return `<row r="${line}">${this.cells(row, line, 0)}</row>`;
  }

  /** `indent` is that of the first cell. */
  cells(row: Row, line: string, indent: number): string {
    const { columns, ctx } = this.tools;
    let at = 0;
    this.count++;
    try {
      let xml = columns[0]!.cell(row, line, indent);
      while (++at < columns.length) xml += columns[at]!.cell(row, line, 0);
      return xml;
    } catch (error) {
      throw error instanceof TextLimitError ? error : cellFailure(columns[at]!.column, this.count, error, ctx);
    }
  }

  totalRows(start: number, lines: [first: number, last: number] | undefined, countsHidden = false): string[] {
    const { columns, styles, ctx } = this.tools;
    const totals = columns.map((column) => column.totalCells(lines, countsHidden));
    const labelAt = columns.findIndex(({ column }) => !column.total);
    return Array.from({ length: Math.max(...totals.map((parts) => parts.length)) }, (_, part) => {
      const line = start + part;
      const cells = columns.map(({ letters }, at) =>
        at === labelAt
          ? textCell(translateExport('exportTotalLabel', ctx), letters + line, styles.index('@', { role: 'total' }))
          : (totals[at]![part]?.(line) ?? ''),
      );
      return `<row r="${line}">${cells.join('')}</row>`;
    });
  }
}
