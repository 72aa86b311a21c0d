import type { ResolvedContext } from '@colonnade/formatters';
import { cellFailure } from '../cellFailure';
import { translateExport } from '../exportMessages';
import { columnTextCell, textCell, TextLimitError } from './cellEncoder';
import type { Dropdowns } from './Dropdowns';
import { partStart, type SheetEntry } from './packageParts';
import type { RowQueue } from './RowQueue';
import type { SheetColumn } from './SheetColumn';
import type { Styles } from './Styles';

/** What all the sheets of an export share. */
export interface SheetLayout<Row> {
  columns: readonly SheetColumn<Row>[];
  headers: readonly string[] | undefined;
  widths: readonly number[];
  styles: Styles;
  dropdowns: Dropdowns;
  isRightToLeft: boolean;
  rowLimit: number;
}

/** Writes rows onto as many sheets as they need, and the totals after the last row. */
export class SheetWriter<Row> {
  /** Whether the sheet last written took all that was left. */
  isDone = false;
  private readonly rows: RowQueue<Row>;
  private readonly layout: SheetLayout<Row>;
  private readonly ctx: ResolvedContext;
  private count = 0;

  constructor(rows: RowQueue<Row>, layout: SheetLayout<Row>, ctx: ResolvedContext) {
    this.rows = rows;
    this.layout = layout;
    this.ctx = ctx;
  }

  /** The next sheet. Its `filter` is set once its rows are known. */
  async *sheetXml(sheet: SheetEntry): AsyncGenerator<string> {
    const { columns, headers, dropdowns, rowLimit } = this.layout;
    const isFirst = this.count === 0;
    const first = headers ? 2 : 1;
    let last = first - 1;
    yield this.start();
    while (last < rowLimit) {
      const batch = await this.rows.take(rowLimit - last);
      if (batch.length === 0) break;
      let xml = '';
      for (const row of batch) xml += this.rowXml(row, String(++last));
      yield xml;
    }

    let totals: string[] = [];
    if ((await this.rows.peek(1)).length === 0) {
      // An empty row keeps the totals out of the range that Excel sorts and filters.
      totals = this.totalRows(last + 2, isFirst && last >= first ? [first, last] : undefined);
      this.isDone = totals.length === 0 || last + 1 + totals.length <= rowLimit || last < first;
      if (!this.isDone) totals = [];
    }
    sheet.filter = headers && `A1:${columns.at(-1)!.letters}${last}`;
    const filter = sheet.filter ? `<autoFilter ref="${sheet.filter}"/>` : '';
    const validations = dropdowns.toXml(first, totals.length > 0 ? last : rowLimit);
    yield `${totals.join('')}</sheetData>${filter}${validations}</worksheet>`;
  }

  private start(): string {
    const { columns, headers, widths, styles, isRightToLeft } = this.layout;
    const pane = headers ? '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>' : '';
    const cols = columns.map(
      ({ style }, at) =>
        `<col min="${at + 1}" max="${at + 1}" width="${widths[at]}" style="${style}" customWidth="1"/>`,
    );
    // Not aligned to the end even over numbers: the filter button would cover the text.
    const style = styles.index('@', { role: 'header' });
    const titles = headers?.map((text, at) =>
      columnTextCell(columns[at]!.column, text, `${columns[at]!.letters}1`, style, this.ctx),
    );
    return (
      `${partStart('worksheet')}<sheetViews><sheetView${isRightToLeft ? ' rightToLeft="1"' : ''} workbookViewId="0">` +
      `${pane}</sheetView></sheetViews><cols>${cols.join('')}</cols><sheetData>` +
      (titles ? `<row r="1">${titles.join('')}</row>` : '')
    );
  }

  private rowXml(row: Row, line: string): string {
    const { columns } = this.layout;
    let xml = `<row r="${line}">`;
    let at = 0;
    this.count++;
    try {
      for (; at < columns.length; at++) xml += columns[at]!.cell(row, line);
    } catch (error) {
      throw error instanceof TextLimitError ? error : cellFailure(columns[at]!.column, this.count, error, this.ctx);
    }
    return `${xml}</row>`;
  }

  private totalRows(start: number, lines: [first: number, last: number] | undefined): string[] {
    const { columns, styles } = this.layout;
    const totals = columns.map((column) => column.totalCells(lines));
    const labelAt = columns.findIndex(({ column }) => !column.total);
    return Array.from({ length: Math.max(...totals.map((parts) => parts.length)) }, (_, part) => {
      const line = start + part;
      const cells = columns.map(({ letters }, at) =>
        at === labelAt
          ? textCell(
              translateExport('exportTotalLabel', this.ctx),
              letters + line,
              styles.index('@', { role: 'total' }),
            )
          : (totals[at]![part]?.(line) ?? ''),
      );
      return `<row r="${line}">${cells.join('')}</row>`;
    });
  }
}
