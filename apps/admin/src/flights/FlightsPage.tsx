import { ColonnadeProvider, DataTable, useUrlQuery } from 'colonnade';
import { httpSource } from 'colonnade/query';
import { useMemo } from 'react';
import { LoadFailure } from '../shell/LoadFailure.tsx';
import { useLoad } from '../shell/useLoad.ts';
import { flightColumns, type Airport, type Flight } from './flightColumns.ts';
import { FlightsLoader } from './FlightsLoader.tsx';
import { loadAirports } from './loadAirports.ts';

const flightSource = httpSource<Flight>('/api/flights');

/** The airports when the server has the flights, and `undefined` when the browser is to load them. */
async function loadServed(signal: AbortSignal): Promise<Airport[] | undefined> {
  const response = await fetch('/api/flights/place', { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  const { isInClickHouse }: { isInClickHouse: boolean } = await response.json();
  return isInClickHouse ? loadAirports(signal) : undefined;
}

function Flights() {
  const served = useLoad(loadServed);
  if (served.status === 'loading') return null;
  if (served.status === 'failed')
    return <LoadFailure message={`The flights could not be loaded. ${served.message}`} onRetry={served.retry} />;
  if (!served.data) return <FlightsLoader>{(loaded) => <FlightsTable {...loaded} />}</FlightsLoader>;
  return (
    <ColonnadeProvider timeZone="UTC">
      <FlightsTable airports={served.data} />
    </ColonnadeProvider>
  );
}

export function FlightsPage() {
  return (
    <>
      <p className="lead">
        A million flights in the United States, from January 2001. Sources: the{' '}
        <a href="https://www.transtats.bts.gov">Bureau of Transportation Statistics</a> and the{' '}
        <a href="https://www.faa.gov">FAA</a>, through <a href="https://github.com/vega/vega-datasets">vega-datasets</a>
        .
      </p>
      <Flights />
    </>
  );
}

function FlightsTable({ flights, airports }: { flights?: Flight[]; airports: Airport[] }) {
  const columns = useMemo(() => flightColumns(airports), [airports]);
  const link = useUrlQuery(columns);
  return (
    <DataTable
      className="full-height"
      label="Flights"
      columns={columns}
      {...(flights ? { rows: flights } : { source: flightSource })}
      paging="scroll"
      {...link}
      storageKey="flights"
      groupable
      exportable
    />
  );
}
