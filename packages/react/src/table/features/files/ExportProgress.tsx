import { useEffect, useRef, useState } from 'react';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { Failure, reasonOf } from '../../../ui/theme/Failure';
import type { ExportJob } from './ExportMenu';
import { useFileTranslate } from './useFileTranslate';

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
      if (notice.current?.contains(document.activeElement)) job.anchor.focus();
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
          <button type="button" className="colonnade-button" onClick={leaveFor()}>
            {translate('cancel')}
          </button>
        </div>
      )}
      {outcome && 'error' in outcome && (
        <div className="colonnade-export-notice">
          <Failure
            text={translateFile('exportFailed', {
              message: reasonOf(outcome.error) || translate('actionFailedUnknown'),
            })}
            onRetry={leaveFor({ ...job, outcome: undefined })}
            onDismiss={leaveFor()}
          />
        </div>
      )}
      <span className="colonnade-unseen" aria-live="polite">
        {outcome
          ? 'count' in outcome && translateFile('exportDone', outcome)
          : progress && translate('actionPending', { action: translate('exportButton') })}
      </span>
    </>
  );
}
