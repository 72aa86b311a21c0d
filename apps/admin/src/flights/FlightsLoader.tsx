import { ColonnadeProvider } from 'colonnade';
import { useCallback, useState, type ReactNode } from 'react';
import { LoadFailure } from '../shell/LoadFailure.tsx';
import { useLoad } from '../shell/useLoad.ts';
import './flights.css';
import { loadFlights, type LoadedFlights, type Progress } from './loadFlights.ts';

const STARTING: Progress = { label: 'Downloading the flights…', value: 0 };

/** Shows the download's progress or failure, and then its children. */
export function FlightsLoader({ children }: { children: (loaded: LoadedFlights) => ReactNode }) {
  const [progress, setProgress] = useState(STARTING);
  const flights = useLoad(useCallback((signal: AbortSignal) => loadFlights(signal, setProgress), []));

  function retry() {
    setProgress(STARTING);
    flights.retry();
  }

  if (flights.status === 'loading')
    return (
      <label className="notice">
        {progress.label}
        <progress className="flights-progress" value={progress.value} />
      </label>
    );
  if (flights.status === 'failed')
    return <LoadFailure message={`The flights could not be loaded. ${flights.message}`} onRetry={retry} />;
  // The file's times have no zone. They are read as UTC, so only UTC shows them as they were written.
  return <ColonnadeProvider timeZone="UTC">{children(flights.data)}</ColonnadeProvider>;
}
