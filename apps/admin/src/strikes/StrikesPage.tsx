import { DataTable, RecordView, useUrlQuery } from 'colonnade';
import { strikeColumns } from './strikeColumns.ts';
import { strikeSource } from './strikeSource.ts';

export function StrikesPage() {
  const link = useUrlQuery(strikeColumns, { defaultQuery: { sort: [{ id: 'Cost Total $', desc: true }] } });
  return (
    <>
      <p className="lead">
        Collisions of aircraft and wildlife, 1990 to 2002. Source: the{' '}
        <a href="https://wildlife.faa.gov">FAA Wildlife Strike Database</a> (public domain), through{' '}
        <a href="https://github.com/vega/vega-datasets">vega-datasets</a>.
      </p>
      <DataTable
        label="Wildlife strikes"
        columns={strikeColumns}
        source={strikeSource}
        {...link}
        storageKey="strikes"
        groupable
        exportable
        defaultLayout={{ pinned: { 'Flight Date': 'start' } }}
        rowDetail={(strike) => <RecordView columns={strikeColumns} row={strike} />}
      />
    </>
  );
}
