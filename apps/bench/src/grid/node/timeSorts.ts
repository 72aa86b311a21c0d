// Run in a fresh process, so that nothing is cached from an earlier sort. Takes the file of flights.
import { readFileSync } from 'node:fs';
import { queryRows } from 'colonnade/query';
import { flightColumns } from '../../flightColumns.ts';
import { toFlights, type Flight } from '../Flight.ts';

export interface SortTimes {
  queryRowsMs: number;
  arraySortMs: number;
  error?: string;
}

const rows = toFlights(JSON.parse(readFileSync(process.argv[2]!, 'utf8')));
const columns = flightColumns();

function time(sort: () => readonly Flight[]) {
  // Neither is to pay for the garbage of what came before it.
  globalThis.gc?.();
  const start = performance.now();
  const sorted = sort();
  return { sorted, ms: performance.now() - start };
}

const ours = time(() => queryRows(columns, rows, { sort: [{ id: 'amount' }] }).rows);
const plain = time(() => rows.toSorted((a, b) => a.amount - b.amount));
const times: SortTimes = { queryRowsMs: ours.ms, arraySortMs: plain.ms };
if (plain.sorted.some((row, at) => row !== ours.sorted[at]))
  times.error = 'queryRows and Array.sort gave different orders.';
console.log(JSON.stringify(times));
