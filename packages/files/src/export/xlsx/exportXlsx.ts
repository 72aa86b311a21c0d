import type { Column } from '@colonnade/columns';
import { resolveContext } from '@colonnade/formatters/internal';
import { byteStream, streamToBlob, type Bytes } from '../byteStream';
import { exportedColumns } from '../exportedColumns';
import type { ExportRows, XlsxOptions } from '../ExportOptions';
import { batchesOf } from '../inBatches';
import { pacedBatches } from '../pacedBatches';
import { withLabels } from '../withLabels';
import { RecordRows } from './RecordRows';
import { checkColumnCount, workbookBytes } from './workbookBytes';

export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

const CHUNK_BYTES = 1 << 20;

/**
 * Writes rows as an Excel workbook, with real numbers, dates and booleans in the columns' formats.
 *
 * The header is bold and frozen and has filter buttons. Widths fit the header and up to the first 200 rows.
 *
 * - number, currency, percent: A number in the column's format, with each row's own currency.
 * - over 15 significant digits: Text with every digit. A JavaScript number below a trillion, such as `1 / 3`, stays a
 *   number.
 * - below a billionth, with over 15 decimals: A number with an exponent, such as `1.0E-20`, unless the column's format
 *   rounds it. A percent gets up to 20 decimals, and below 1e-20 is text.
 * - date: A date. Before March 1900, ISO text.
 * - date and time: The time on the clock in `timeZone`: 09:00 in Shanghai is 09:00 in the sheet.
 * - boolean: `TRUE` or `FALSE`.
 * - enum: Its label, with a dropdown. Labels too long or too odd for an inline list are kept on a hidden sheet.
 * - your own type with a `kind`: As that kind: 1250 cents with `scale: 2` is the number 12.50, and a `time` is a time.
 * - text, enum list, your own type with no kind, a value that does not fit: Its text, which is never run as a formula.
 *
 * Times and durations are real times. Addresses and tags are text.
 *
 * A `format` function applies to text and to your own types with no kind. Other values keep their kind and get the
 * default format, and compact notation shows the whole number. Separators and month names follow the settings of
 * whoever opens the file.
 *
 * The limits, and what happens past each:
 *
 * - 1,048,576 rows in a sheet: Rows continue on "Data (2)", under the same header.
 * - 32,767 characters in a cell or a header: An error that names the cell.
 * - 16,384 columns: An error.
 * - 4 GB, for the file or one unpacked sheet: An error.
 * - 200 number formats: Amounts in further currencies go as text.
 *
 * The sheet's XML is built as strings and compressed by `CompressionStream`, or by `fflate` where that is missing.
 * Workbook libraries make an object for every cell, which takes several times as long.
 */
export async function exportXlsx<Row, Id extends string>(
  columns: readonly Column<Row, Id>[],
  rows: ExportRows<NoInfer<Row>>,
  options?: XlsxOptions<NoInfer<Id>>,
): Promise<Blob> {
  return streamToBlob(streamXlsx(columns, rows, options), XLSX_TYPE);
}

/**
 * {@link exportXlsx} as a stream. Rows are asked for as it is read, and cancelling it ends their iterator.
 *
 * Memory stays bounded, except with a template: the filled workbook is held in memory.
 */
export function streamXlsx<Row, Id extends string>(
  columns: readonly Column<Row, Id>[],
  rows: ExportRows<NoInfer<Row>>,
  options: XlsxOptions<NoInfer<Id>> = {},
): ReadableStream<Uint8Array<ArrayBuffer>> {
  const labelled = withLabels(exportedColumns<Row>(columns, options), resolveContext(options));
  const chosen = labelled.columns;
  checkColumnCount(chosen.length, options);

  async function* chunks(signal: AbortSignal): AsyncGenerator<Bytes, void> {
    const { template } = options;
    const written = labelled.rows(rows, signal);
    if (template) {
      const { fillTemplate } = await import('../../template/fillTemplate');
      const file = await fillTemplate(chosen, batchesOf(written, signal), { ...options, template, signal });
      for (let at = 0; at < file.size; at += CHUNK_BYTES) {
        yield new Uint8Array(await file.slice(at, at + CHUNK_BYTES).arrayBuffer());
      }
      return;
    }
    const batches = pacedBatches(written, chosen.length, { signal, onProgress: options.onProgress });
    try {
      yield* workbookBytes(chosen, batches, options, (tools) => new RecordRows(tools));
    } finally {
      await batches.return(undefined);
    }
  }

  return byteStream(chunks, options.signal);
}
