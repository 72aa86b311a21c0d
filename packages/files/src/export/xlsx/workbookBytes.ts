import type { Column } from '@colonnade/columns';
import type { Context } from '@colonnade/formatters';
import { resolveContext } from '@colonnade/formatters/internal';
import type { Bytes } from '../byteStream';
import { exportedHeaders } from '../exportedColumns';
import { translateExport } from '../exportMessages';
import type { XlsxOptions } from '../ExportOptions';
import { columnLetters } from './columnLetters';
import { Dropdowns } from './Dropdowns';
import { packageParts, sheetPath, type SheetEntry } from './packageParts';
import type { SheetTools } from './RecordRows';
import { RowQueue } from './RowQueue';
import { SheetColumn } from './SheetColumn';
import { sheetNamer } from './sheetNamer';
import { SheetWriter, type SheetContent } from './SheetWriter';
import { Styles } from './Styles';
import { zipBytes, type ZipPart } from './zipBytes';

const ROW_LIMIT = 1_048_576;
const COLUMN_LIMIT = 16_384;
const MEASURED_ROWS = 200;
const MEASURED_CELLS = 1500;
const RIGHT_TO_LEFT = /^(Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg)$/;

export function checkColumnCount(columns: number, ctx: Context): void {
  if (columns <= COLUMN_LIMIT) return;
  throw new RangeError(translateExport('exportTooManyColumns', ctx, { columns, limit: COLUMN_LIMIT }));
}

/** The bytes of a new workbook. Sheets come first in the zip, as only their rows tell what the other parts hold. */
export function workbookBytes<Row, Item>(
  chosen: readonly Column<Row>[],
  batches: AsyncIterable<readonly Item[]>,
  options: XlsxOptions,
  contentOf: (tools: SheetTools<Row>) => SheetContent<Item>,
): AsyncGenerator<Bytes, void> {
  const ctx = resolveContext(options);

  async function* parts(): AsyncGenerator<ZipPart> {
    const isRightToLeft = RIGHT_TO_LEFT.test(new Intl.Locale(ctx.locale).maximize().script ?? '');
    const styles = new Styles(isRightToLeft);
    const columns = chosen.map(
      (column, at) => new SheetColumn(column, columnLetters(at), styles, options.totals ?? false, ctx),
    );
    const nameSheet = sheetNamer();
    const nextName = () => nameSheet(options.sheetName, translateExport('exportSheetName', ctx));
    const firstName = nextName();
    const dropdowns = new Dropdowns();
    for (const { column, letters } of columns) {
      dropdowns.add(column, letters, ctx, () => nameSheet(translateExport('exportListsSheetName', ctx), 'Lists'));
    }

    const rows = new RowQueue(batches);
    const sample = await rows.peek(Math.min(MEASURED_ROWS, Math.ceil(MEASURED_CELLS / chosen.length)));
    const headers = options.headers === false ? undefined : exportedHeaders(chosen, ctx);
    const content = contentOf({ columns, headers, styles, ctx });
    const widths = content.widths(sample);
    const rowLimit = options.sheetRows ?? ROW_LIMIT;
    const writer = new SheetWriter(rows, content, { columns, widths, dropdowns, isRightToLeft, rowLimit });

    const sheets: SheetEntry[] = [];
    do {
      const sheet = { name: sheets.length === 0 ? firstName : nextName() };
      yield [`xl/${sheetPath(sheets.push(sheet) - 1)}`, writer.sheetXml(sheet)];
    } while (!writer.isDone);
    if (dropdowns.sheetName) {
      yield [`xl/${sheetPath(sheets.length)}`, dropdowns.sheetXml()];
      sheets.push({ name: dropdowns.sheetName, isHidden: true });
    }
    yield ['xl/styles.xml', [styles.toXml()]];
    yield* packageParts(sheets);
  }

  return zipBytes(parts(), ctx);
}
