import { errorMessage } from '@colonnade/columns/internal';
import { exportCsv, exportXlsx } from '@colonnade/files';
import { inBatches } from '@colonnade/files/internal';
import { useEffect, useRef, useState } from 'react';
import { Button, Failure, hasFocus, Spoken, useTranslate, type Anchored } from '../../../ui';
import { AnchoredMenu } from '../../../ui/popups/AnchoredMenu';
import { arrangeColumns } from '../../state/columnModel';
import { selectedBatches } from '../selection/selectedBatches';
import type { FileControlsProps } from './FileControls';
import { saveFile } from './saveFile';
import { useFileTranslate } from './useFileTranslate';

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
  const columns = arrangeColumns(table.columns, table.layout).shown.map((column) => ({ ...column, hidden: false }));
  const matching = table.result.busy || table.error || table.result.counting ? undefined : table.result.total;
  return {
    anchor,
    total: rows === 'selected' ? selected.selectedCount : table.criteria.pivotBy ? undefined : matching,
    async run(signal, onProgress) {
      const options = { ...table.ctx, signal, onProgress };
      const file = await (rows === 'matching' && table.lines
        ? (await import('./exportNested')).exportNested(format, columns, table.lines, {
            ...options,
            sheetName,
            totals: totals ?? true,
          })
        : exportFlat(options));
      signal.throwIfAborted();
      saveFile(file, fileName, format);
    },
  };

  function exportFlat(options: typeof table.ctx & { signal: AbortSignal }) {
    const { signal } = options;
    const batches = inBatches(
      rows === 'selected' ? selectedBatches(table, selected.selection, signal) : table.batches(table.criteria, signal),
    );
    return format === 'csv'
      ? exportCsv(columns, batches, options)
      : exportXlsx(columns, batches, { ...options, sheetName, totals });
  }
}

const REDRAW_MS = 100;

interface ExportProgressProps {
  job: ExportJob;
  onChange: (job: ExportJob | undefined) => void;
}

/** Runs an export for as long as it is rendered, and shows how it goes. */
export function ExportProgress({ job, onChange }: ExportProgressProps) {
  const translate = useTranslate();
  const translateFile = useFileTranslate();
  const [progress, setProgress] = useState<{ job: ExportJob; count: number }>();
  const notice = useRef<HTMLDivElement>(null);
  const { anchor, outcome } = job;

  useEffect(() => {
    if (job.outcome) return undefined;
    const running = new AbortController();
    let count = 0;
    const redraw = setInterval(() => setProgress({ job, count }), REDRAW_MS);
    function end(result: ExportJob['outcome']): void {
      if (running.signal.aborted) return;
      if (hasFocus(notice.current)) job.anchor.focus();
      onChange({ ...job, outcome: result });
    }
    job
      .run(running.signal, (rowsDone) => (count = rowsDone))
      .then(
        () => end({ count }),
        (error: unknown) => end({ error }),
      );
    return () => {
      clearInterval(redraw);
      running.abort();
    };
  }, [job, onChange]);

  const leaveFor = (next?: ExportJob) => () => {
    anchor.focus();
    onChange(next);
  };
  const count = progress?.job === job ? progress.count : 0;
  // A source may have gained rows since it gave its total.
  const total = job.total && Math.max(job.total, count);
  const text = total ? translateFile('exportProgressOf', { count, total }) : translateFile('exportProgress', { count });
  return (
    <>
      {!outcome && (
        <div ref={notice} className="colonnade-export-notice" data-running>
          <span>{text}</span>
          <progress aria-label={translate('exportButton')} max={total} value={total ? count : undefined} />
          <Button onClick={leaveFor()}>{translate('cancel')}</Button>
        </div>
      )}
      {outcome && 'error' in outcome && (
        <div className="colonnade-export-notice">
          <Failure
            text={translateFile('exportFailed', {
              message: errorMessage(outcome.error) || translate('actionFailedUnknown'),
            })}
            onRetry={leaveFor({ ...job, outcome: undefined })}
            onDismiss={leaveFor()}
          />
        </div>
      )}
      <Spoken>
        {outcome
          ? 'count' in outcome && translateFile('exportDone', outcome)
          : progress && translate('actionPending', { action: translate('exportButton') })}
      </Spoken>
    </>
  );
}
