import { DataTable, useUrlQuery } from 'colonnade';
import { extendColumns } from 'colonnade/columns';
import { useMemo } from 'react';
import { Link, Redirect, useLocation } from 'wouter';
import { flightColumns } from '../flights/flightColumns.ts';
import { FlightsLoader } from '../flights/FlightsLoader.tsx';
import type { LoadedFlights } from '../flights/loadFlights.ts';
import { strikeColumns } from '../strikes/strikeColumns.ts';
import { strikeSource } from '../strikes/strikeSource.ts';
import './reports.css';
import { reports, type Report } from './reports.ts';

export function ReportsPage() {
  const [location] = useLocation();
  const report = reports.find(({ path }) => path === location);
  if (!report) return <Redirect href="/reports" replace />;
  return (
    <>
      <nav className="reports" aria-label="Reports">
        {reports.map(({ path, title }) => (
          <Link key={path} href={path} aria-current={path === location && 'page'}>
            {title}
          </Link>
        ))}
      </nav>
      <p className="lead">
        {report.description} From the records in{' '}
        <Link href={`/${report.data}`}>{report.data === 'strikes' ? 'Wildlife strikes' : 'Flights'}</Link>.
      </p>
      {report.data === 'strikes' ? (
        <StrikeReport key={report.path} report={report} />
      ) : (
        // The key is inside the loader, so going from one report on flights to another keeps the download.
        <FlightsLoader>{(loaded) => <FlightReport key={report.path} report={report} {...loaded} />}</FlightsLoader>
      )}
    </>
  );
}

const tableProps = ({ path, title, expanded }: Report) =>
  ({
    className: 'full-height',
    label: title,
    storageKey: path,
    defaultExpanded: expanded,
    paging: 'scroll',
    groupable: true,
    pivotable: true,
    advancedFilters: true,
    exportable: true,
  }) as const;

/** Columns with a total come first, since a group's line is empty in the others. */
function figuresFirst(columns: readonly { id: string; total?: unknown }[]) {
  return { order: columns.toSorted((a, b) => Number(!a.total) - Number(!b.total)).map(({ id }) => id) };
}

// The averages would otherwise have anything up to four decimals.
const ONE_DECIMAL = { format: { minimumFractionDigits: 1, maximumFractionDigits: 1 } };

function StrikeReport({ report }: { report: Report }) {
  const link = useUrlQuery(strikeColumns, { defaultQuery: report.query });
  return (
    <DataTable
      {...tableProps(report)}
      columns={strikeColumns}
      source={strikeSource}
      defaultLayout={figuresFirst(strikeColumns)}
      {...link}
    />
  );
}

function FlightReport({ report, flights, airports }: { report: Report } & LoadedFlights) {
  const columns = useMemo(() => extendColumns(flightColumns(airports), { delay: ONE_DECIMAL }), [airports]);
  const link = useUrlQuery(columns, { defaultQuery: report.query });
  return (
    <DataTable
      {...tableProps(report)}
      columns={columns}
      rows={flights}
      defaultLayout={figuresFirst(columns)}
      {...link}
    />
  );
}
