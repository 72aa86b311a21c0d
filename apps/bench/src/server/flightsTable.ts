import { join } from 'node:path';
import { columnsFor } from 'colonnade/columns';
import { sqlSource, type SqlDialect } from 'colonnade/server';
import { asyncBufferFromFile, parquetMetadataAsync, parquetReadObjects } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import type { Kysely } from 'kysely';

export interface StoredFlight {
  id: number;
  date: string;
  delay: number;
  distance: number;
  origin: string;
  destination: string;
}

const col = columnsFor<StoredFlight>();
export const columns = [
  col.number('id'),
  col.dateTime('date'),
  col.number('delay'),
  col.number('distance', { total: 'sum' }),
  col.text('origin'),
  col.text('destination'),
];

export const ctx = { locale: 'en-US', timeZone: 'UTC' };

/** An empty database, and what differs in filling and asking it. */
export interface Engine {
  db: Kysely<{ flights: StoredFlight }>;
  dialect: SqlDialect | undefined;
  /** Runs a statement through the same driver, without Kysely. */
  byHand: (text: string) => Promise<Record<string, unknown>[]>;
  /** Selects the `version`. */
  version: string;
  /** The statements to run before and after the rows are added. */
  before: readonly string[];
  after: readonly string[];
  /** What follows `desc` to keep blanks last. */
  blanksLast: string;
}

export const flightSource = ({ db, dialect }: Engine) =>
  sqlSource(db.selectFrom('flights'), columns, { ...ctx, dialect });

const ROWS_AT_ONCE = 10_000;

/** Loads at most this many flights and makes the indexes. Returns how many there are. */
export async function loadFlights({ byHand, before, after }: Engine, app: string, most: number): Promise<number> {
  for (const statement of before) await byHand(statement);
  const file = await asyncBufferFromFile(join(app, 'node_modules/vega-datasets/data/flights-3m.parquet'));
  let rowStart = 0;
  for (const group of (await parquetMetadataAsync(file)).row_groups) {
    const rowEnd = Math.min(rowStart + Number(group.num_rows), most);
    if (rowEnd === rowStart) break;
    const records = await parquetReadObjects({ file, compressors, rowStart, rowEnd });
    const rows = records.map(({ date, delay, distance, origin, destination }, at) => {
      const time = new Date(Number(date)).toISOString().slice(0, 19).replace('T', ' ');
      return `(${rowStart + at + 1}, '${time}', ${delay}, ${distance}, '${origin}', '${destination}')`;
    });
    for (let at = 0; at < rows.length; at += ROWS_AT_ONCE)
      await byHand(`insert into flights values ${rows.slice(at, at + ROWS_AT_ONCE).join()}`);
    rowStart = rowEnd;
  }
  for (const statement of after) await byHand(statement);
  return rowStart;
}
