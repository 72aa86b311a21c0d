import { exportCsv, exportXlsx } from '@colonnade/files';
import { inBatches } from '@colonnade/files/internal';
import { AnchoredMenu } from '../../../ui/popups/AnchoredMenu';
import type { Anchored } from '../../../ui/popups/placement';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { selectedBatches } from '../selection/selectedBatches';
import type { FileControlsProps } from './FileControls';
import { saveFile } from './saveFile';
import { useFileTranslate } from './useFileTranslate';

export { ExportProgress } from './ExportProgress';

interface ExportMenuProps<Row> extends FileControlsProps<Row>, Anchored {
  job: ExportJob | undefined;
  onStart: (job: ExportJob) => void;
}

export function ExportMenu<Row>({ table, selected, job, onStart, anchor, onClose }: ExportMenuProps<Row>) {
  const translate = useTranslate();
  const translateFile = useFileTranslate();
  const entry = (label: string, format: 'xlsx' | 'csv', rows: 'matching' | 'selected') => ({
    label,
    disabled: job && !job.outcome,
    onSelect: () => onStart(exportJob({ table, selected }, format, rows, anchor)),
  });
  const groups = [
    selected.selectedCount === 0
      ? []
      : [
          entry(translateFile('exportSelectedExcel'), 'xlsx', 'selected'),
          entry(translateFile('exportSelectedCsv'), 'csv', 'selected'),
        ],
    [
      entry(translateFile('exportMatchingExcel'), 'xlsx', 'matching'),
      entry(translateFile('exportMatchingCsv'), 'csv', 'matching'),
    ],
  ];
  return (
    <AnchoredMenu anchor={anchor} onClose={onClose} label={translate('exportButton')} align="end" groups={groups} />
  );
}

/** An export that was asked for. It keeps the query, selection and columns of that moment, also for a retry. */
export interface ExportJob {
  /** The button that it came from, to which the focus goes back. */
  anchor: HTMLElement;
  /** How many rows there are, where that is known. */
  total: number | undefined;
  run: (signal: AbortSignal, onProgress: (rowsDone: number) => void) => Promise<void>;
  outcome?: { error: unknown } | { count: number };
}

function exportJob<Row>(
  { table, selected }: FileControlsProps<Row>,
  format: 'xlsx' | 'csv',
  rows: 'matching' | 'selected',
  anchor: HTMLElement,
): ExportJob {
  const { exportable, label } = table.options;
  const { fileName = label, sheetName = label, totals } = typeof exportable === 'object' ? exportable : {};
  // The user has shown these, whatever they were to begin with.
  const columns = table.shownColumns.map((column) => ({ ...column, hidden: false }));
  const matching = table.result.busy || table.error || table.result.counting ? undefined : table.result.total;
  return {
    anchor,
    total: rows === 'selected' ? selected.selectedCount : matching,
    async run(signal, onProgress) {
      const batches = inBatches(
        rows === 'selected'
          ? selectedBatches(table, selected.selection, signal)
          : table.batches(table.criteria, signal),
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
