import { columnsFor } from 'colonnade/columns';
import { importRows } from 'colonnade/files';
import url from 'vega-datasets/data/airports.csv?url';
import type { Airport } from './flightColumns.ts';

const col = columnsFor<Airport>();
const columns = [col.text('iata', { required: true }), col.text('name', { required: true })];

export async function loadAirports(signal: AbortSignal): Promise<Airport[]> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status} for the airports.`);
  const { rows, issues } = await importRows(columns, await response.blob(), { signal });
  const fault = issues.find(({ code }) => code !== 'unknownColumn');
  if (fault) throw new Error(`The list of airports is damaged at line ${fault.line}. ${fault.message}`);
  return rows;
}
