import { DataTable, useUrlQuery } from 'colonnade';
import { useMemo } from 'react';
import { flightColumns } from './flightColumns.ts';
import { FlightsLoader } from './FlightsLoader.tsx';
import type { LoadedFlights } from './loadFlights.ts';

export function FlightsPage() {
  return (
    <>
      <p className="lead">
        A million flights in the United States, from January 2001. Sources: the{' '}
        <a href="https://www.transtats.bts.gov">Bureau of Transportation Statistics</a> and the{' '}
        <a href="https://www.faa.gov">FAA</a>, through <a href="https://github.com/vega/vega-datasets">vega-datasets</a>
        .
      </p>
      <FlightsLoader>{(loaded) => <FlightsTable {...loaded} />}</FlightsLoader>
    </>
  );
}

function FlightsTable({ flights, airports }: LoadedFlights) {
  const columns = useMemo(() => flightColumns(airports), [airports]);
  const link = useUrlQuery(columns);
  return (
    <DataTable
      className="full-height"
      label="Flights"
      columns={columns}
      rows={flights}
      paging="scroll"
      {...link}
      storageKey="flights"
      groupable
      exportable
    />
  );
}
