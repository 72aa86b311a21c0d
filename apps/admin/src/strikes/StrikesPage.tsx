import { DataTable } from 'colonnade';
import { useLoad } from '../shell/useLoad.ts';
import { loadStrikes } from './loadStrikes.ts';
import { strikeColumns } from './strikeColumns.ts';

export function StrikesPage() {
  const strikes = useLoad(loadStrikes);

  return (
    <>
      <p className="lead" dir="auto">
        Collisions of aircraft and wildlife, 1990 to 2002. Source: the{' '}
        <a href="https://wildlife.faa.gov">FAA Wildlife Strike Database</a> (public domain), through{' '}
        <a href="https://github.com/vega/vega-datasets">vega-datasets</a>.
      </p>
      {strikes.status === 'loading' && <output className="notice">Loading the records…</output>}
      {strikes.status === 'failed' && (
        <div className="notice" role="alert">
          The records could not be loaded. {strikes.message}
          <button type="button" onClick={strikes.retry}>
            Try again
          </button>
        </div>
      )}
      {strikes.status === 'loaded' && (
        <DataTable
          label="Wildlife strikes"
          columns={strikeColumns}
          rows={strikes.data}
          defaultQuery={{ sort: [{ id: 'Cost Total $', desc: true }] }}
        />
      )}
    </>
  );
}
