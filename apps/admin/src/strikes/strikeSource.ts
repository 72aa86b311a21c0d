import { queryRows, type RowSource } from 'colonnade/query';
import { loadStrikes } from './loadStrikes.ts';
import { strikeColumns, type Strike } from './strikeColumns.ts';

let strikes: Strike[] | undefined;

/** Answers from the CSV file, which it fetches for the first query. */
export const strikeSource: RowSource<Strike> = async (query, { signal, ...ctx }) => {
  strikes ??= await loadStrikes(signal);
  return queryRows(strikeColumns, strikes, query, ctx);
};
