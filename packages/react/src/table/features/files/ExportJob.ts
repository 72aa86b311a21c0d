import { exportCsv, exportXlsx } from '@colonnade/files';
import { inBatches } from '@colonnade/files/internal';
import type { DataTableState } from '../../useDataTable';
import { selectedBatches } from '../selection/selectedBatches';
import { saveFile } from './saveFile';

/** An export that was asked for. It keeps the query, selection and columns of that moment, also for a retry. */
export interface ExportJob {
  /** The button that it came from, to which the focus goes back. */
  anchor: HTMLElement;
  /** How many rows there are, where that is known. */
  total: number | undefined;
  run: (signal: AbortSignal, onProgress: (rowsDone: number) => void) => Promise<void>;
  outcome?: { error: unknown } | { count: number };
}

export function exportJob<Row>(
  table: DataTableState<Row>,
  format: 'xlsx' | 'csv',
  rows: 'matching' | 'selected',
  anchor: HTMLElement,
): ExportJob {
  const { exportable, label } = table.options;
  const { fileName = label, sheetName = label, totals } = typeof exportable === 'object' ? exportable : {};
  // The user has shown these, whatever they were to begin with.
  const columns = table.shownColumns.map((column) => ({ ...column, hidden: false }));
  const matching = table.busy || table.error || table.view.counting ? undefined : table.total;
  return {
    anchor,
    total: rows === 'selected' ? table.selectedCount : matching,
    async run(signal, onProgress) {
      const batches = inBatches(
        rows === 'selected' ? selectedBatches(table, table.selection, signal) : table.batches(table.criteria, signal),
      );
      const options = { ...table.ctx, signal, onProgress };
      const file = await (format === 'csv'
        ? exportCsv(columns, batches, options)
        : exportXlsx(columns, batches, { ...options, sheetName, totals }));
      signal.throwIfAborted();
      saveFile(file, fileName, format);
    },
  };
}
