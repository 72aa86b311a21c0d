import { ColonnadeProvider, DataTable, useUrlQuery } from 'colonnade';
import { useCallback, useMemo, useState } from 'react';
import { LoadFailure } from '../shell/LoadFailure.tsx';
import { useLoad } from '../shell/useLoad.ts';
import { flightColumns } from './flightColumns.ts';
import './flights.css';
import { loadFlights, type LoadedFlights, type Progress } from './loadFlights.ts';

const STARTING: Progress = { label: 'Downloading the flights…', value: 0 };

export function FlightsPage() {
  const [progress, setProgress] = useState(STARTING);
  const flights = useLoad(useCallback((signal: AbortSignal) => loadFlights(signal, setProgress), []));

  function retry() {
    setProgress(STARTING);
    flights.retry();
  }

  return (
    <>
      <p className="lead">
        A million flights in the United States, from January 2001. Sources: the{' '}
        <a href="https://www.transtats.bts.gov">Bureau of Transportation Statistics</a> and the{' '}
        <a href="https://www.faa.gov">FAA</a>, through <a href="https://github.com/vega/vega-datasets">vega-datasets</a>
        .
      </p>
      {flights.status === 'loading' && (
        <label className="notice">
          {progress.label}
          <progress className="flights-progress" value={progress.value} />
        </label>
      )}
      {flights.status === 'failed' && (
        <LoadFailure message={`The flights could not be loaded. ${flights.message}`} onRetry={retry} />
      )}
      {flights.status === 'loaded' && <FlightsTable {...flights.data} />}
    </>
  );
}

function FlightsTable({ flights, airports }: LoadedFlights) {
  const columns = useMemo(() => flightColumns(airports), [airports]);
  const link = useUrlQuery(columns);
  return (
    // The file's times have no zone. They are read as UTC, so only UTC shows them as they were written.
    <ColonnadeProvider timeZone="UTC">
      <DataTable
        className="flights"
        label="Flights"
        columns={columns}
        rows={flights}
        paging="scroll"
        {...link}
        storageKey="flights"
        exportable
      />
    </ColonnadeProvider>
  );
}
