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

/** Writes rows as an Excel workbook, with real numbers, dates and booleans in the columns' formats. */
export async function exportXlsx<Row, Id extends string>(
  columns: readonly Column<Row, Id>[],
  rows: ExportRows<NoInfer<Row>>,
  options?: XlsxOptions<NoInfer<Id>>,
): Promise<Blob> {
  return streamToBlob(streamXlsx(columns, rows, options), XLSX_TYPE);
}

/** {@link exportXlsx} as a stream. Rows are asked for as it is read, and cancelling it ends their iterator. */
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
