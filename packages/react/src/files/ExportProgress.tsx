import { useEffect, useRef, useState } from 'react';
import { useSay } from '../messages/useSay';
import { Failure, reasonOf } from '../theme/Failure';
import type { ExportJob } from './ExportJob';
import { useFileSay } from './useFileSay';

const REDRAW_MS = 100;

interface ExportProgressProps {
  job: ExportJob;
  onChange: (job: ExportJob | undefined) => void;
}

/** Runs an export for as long as it is rendered, and shows how it goes. */
export function ExportProgress({ job, onChange }: ExportProgressProps) {
  const say = useSay();
  const sayFile = useFileSay();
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
  const text = total ? sayFile('exportProgressOf', { count, total }) : sayFile('exportProgress', { count });
  return (
    <>
      {!outcome && (
        <div ref={notice} className="colonnade-export-notice" data-running>
          <span>{text}</span>
          <progress aria-label={say('exportButton')} max={total} value={total ? count : undefined} />
          <button type="button" className="colonnade-button" onClick={leaveFor()}>
            {say('cancel')}
          </button>
        </div>
      )}
      {outcome && 'error' in outcome && (
        <div className="colonnade-export-notice">
          <Failure
            text={sayFile('exportFailed', { message: reasonOf(outcome.error) || say('actionFailedUnknown') })}
            onRetry={leaveFor({ ...job, outcome: undefined })}
            onDismiss={leaveFor()}
          />
        </div>
      )}
      <span className="colonnade-unseen" aria-live="polite">
        {outcome
          ? 'count' in outcome && sayFile('exportDone', outcome)
          : progress && say('actionPending', { action: say('exportButton') })}
      </span>
    </>
  );
}
