import type { Dropdowns } from './Dropdowns';
import { partStart, type SheetEntry } from './packageParts';
import type { RowQueue } from './RowQueue';
import type { SheetColumn } from './SheetColumn';

/** What goes in the sheets of an export, where each item is one row. */
export interface SheetContent<Item> {
  /** The rows at the top of every sheet. */
  headerRows: readonly string[];
  /** The ranges of those that are merged. */
  merges?: readonly string[];
  /** The deepest level of an outline. An outline has no filter buttons, since their sort would scramble it. */
  outlineLevels?: number;
  widths(sample: readonly Item[]): number[];
  rowXml(item: Item, line: string): string;
  /** `lines` is given if they hold every row. */
  totalRows(start: number, lines: [first: number, last: number] | undefined): string[];
}

/** What all the sheets of an export share. */
interface SheetLayout<Row> {
  columns: readonly SheetColumn<Row>[];
  widths: readonly number[];
  dropdowns: Dropdowns;
  isRightToLeft: boolean;
  rowLimit: number;
}

/** Writes rows onto as many sheets as they need, and the totals after the last row. */
export class SheetWriter<Row, Item> {
  /** Whether the sheet last written took all that was left. */
  isDone = false;
  private readonly rows: RowQueue<Item>;
  private readonly content: SheetContent<Item>;
  private readonly layout: SheetLayout<Row>;
  private sheets = 0;

  constructor(rows: RowQueue<Item>, content: SheetContent<Item>, layout: SheetLayout<Row>) {
    this.rows = rows;
    this.content = content;
    this.layout = layout;
  }

  /** The next sheet. Its `filter` is set once its rows are known. */
  async *sheetXml(sheet: SheetEntry): AsyncGenerator<string> {
    const { content } = this;
    const { headerRows, merges = [], outlineLevels } = content;
    const { columns, dropdowns, rowLimit } = this.layout;
    const isFirst = this.sheets++ === 0;
    const first = headerRows.length + 1;
    let last = first - 1;
    yield this.start();
    while (last < rowLimit) {
      const batch = await this.rows.take(rowLimit - last);
      if (batch.length === 0) break;
      let xml = '';
      for (const row of batch) xml += content.rowXml(row, String(++last));
      yield xml;
    }

    let totals: string[] = [];
    if ((await this.rows.peek(1)).length === 0) {
      // An empty row keeps the totals out of the range that Excel sorts and filters.
      totals = content.totalRows(last + 2, isFirst && last >= first ? [first, last] : undefined);
      this.isDone = totals.length === 0 || last + 1 + totals.length <= rowLimit || last < first;
      if (!this.isDone) totals = [];
    }
    if (first > 1 && outlineLevels === undefined) sheet.filter = `A1:${columns.at(-1)!.letters}${last}`;
    const filter = sheet.filter ? `<autoFilter ref="${sheet.filter}"/>` : '';
    const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join('');
    const validations = dropdowns.toXml(first, totals.length > 0 ? last : rowLimit);
    yield `${totals.join('')}</sheetData>${filter}${merged && `<mergeCells>${merged}</mergeCells>`}${validations}</worksheet>`;
  }

  private start(): string {
    const { columns, widths, isRightToLeft } = this.layout;
    const { headerRows, outlineLevels } = this.content;
    const { length } = headerRows;
    const pane = length
      ? `<pane ySplit="${length}" topLeftCell="A${length + 1}" activePane="bottomLeft" state="frozen"/>`
      : '';
    const cols = columns.map(
      ({ style }, at) =>
        `<col min="${at + 1}" max="${at + 1}" width="${widths[at]}" style="${style}" customWidth="1"/>`,
    );
    return (
      partStart('worksheet') +
      (outlineLevels ? '<sheetPr><outlinePr summaryBelow="0"/></sheetPr>' : '') +
      `<sheetViews><sheetView${isRightToLeft ? ' rightToLeft="1"' : ''} workbookViewId="0">${pane}</sheetView></sheetViews>` +
      (outlineLevels ? `<sheetFormatPr defaultRowHeight="15" outlineLevelRow="${outlineLevels}"/>` : '') +
      `<cols>${cols.join('')}</cols><sheetData>${headerRows.join('')}`
    );
  }
}
