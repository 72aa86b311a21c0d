import type { Column } from '@colonnade/columns';
import { guardFormula, resolveContext } from '@colonnade/formatters/internal';
import { hasDecimalComma } from '../../fileNumbers';
import { byteStream, streamToBlob, type Bytes } from '../byteStream';
import { cellFailure } from '../cellFailure';
import { exportedColumns, exportedHeaders } from '../exportedColumns';
import type { CsvOptions, ExportRows } from '../ExportOptions';
import { pacedBatches } from '../pacedBatches';
import { withLabels } from '../withLabels';
import { csvField, fieldQuoter } from './csvField';

export const CSV_TYPE = 'text/csv;charset=utf-8';

/**
 * Writes rows as a CSV file that opens rightly in Excel.
 *
 * It follows RFC 4180, in UTF-8.
 *
 * Text that a spreadsheet would run as a formula gets an apostrophe in front, in headers and labels too, and
 * `importRows` takes it off again. A negative number gets none. Excel drops the zeros of `00420` when it opens any CSV
 * file, so export a workbook for people and CSV for programs.
 */
export async function exportCsv<Row, Id extends string>(
  columns: readonly Column<Row, Id>[],
  rows: ExportRows<NoInfer<Row>>,
  options?: CsvOptions<NoInfer<Id>>,
): Promise<Blob> {
  return streamToBlob(streamCsv(columns, rows, options), CSV_TYPE);
}

/** {@link exportCsv} as a stream. Rows are asked for as it is read, and cancelling it ends their iterator. */
export function streamCsv<Row, Id extends string>(
  columns: readonly Column<Row, Id>[],
  rows: ExportRows<NoInfer<Row>>,
  options: CsvOptions<NoInfer<Id>> = {},
): ReadableStream<Uint8Array<ArrayBuffer>> {
  const ctx = resolveContext(options);
  const labelled = withLabels(exportedColumns<Row>(columns, options), ctx);
  const chosen = labelled.columns;
  const { values = 'shown', bom = true, headers = true, onProgress } = options;
  const delimiter = options.delimiter ?? (values === 'shown' && hasDecimalComma(ctx.locale) ? ';' : ',');
  if (!/^[^"\r\n]$/u.test(delimiter)) {
    throw new TypeError(
      `Colonnade: the delimiter must be one character other than a quote or a line end, not ${JSON.stringify(delimiter)}.`,
    );
  }
  const fields = chosen.map((column) => csvField(column, values, delimiter, ctx));

  function line(row: Row, rowNumber: number): string {
    let at = 0;
    try {
      let text = fields[0]!(row);
      while (++at < fields.length) text += delimiter + fields[at]!(row);
      // Readers skip an empty line, which would lose the row.
      return text || '""';
    } catch (error) {
      throw cellFailure(chosen[at]!, rowNumber, error, ctx);
    }
  }

  async function* chunks(signal: AbortSignal): AsyncGenerator<Bytes, void> {
    const encoder = new TextEncoder();
    const titles = exportedHeaders(chosen, ctx).map(guardFormula).map(fieldQuoter(delimiter));
    const opening = (first: string) => (bom ? first : unlikeSylk(first, delimiter));
    let text = (bom ? '\ufeff' : '') + (headers ? opening(titles.join(delimiter)) + '\r\n' : '');
    let count = 0;
    const written = values === 'raw' ? rows : labelled.rows(rows, signal);
    for await (const batch of pacedBatches(written, fields.length, { signal, onProgress })) {
      for (const row of batch) {
        const next = line(row, ++count);
        text += (count === 1 && !headers ? opening(next) : next) + '\r\n';
      }
      yield encoder.encode(text);
      text = '';
    }
    if (text) yield encoder.encode(text);
  }

  return byteStream(chunks, options.signal);
}

/** Excel takes a file whose first two bytes are `ID` for SYLK, so such a first field is quoted. */
function unlikeSylk(line: string, delimiter: string): string {
  if (!line.startsWith('ID')) return line;
  const [field = ''] = line.split(delimiter, 1);
  return `"${field}"${line.slice(field.length)}`;
}
