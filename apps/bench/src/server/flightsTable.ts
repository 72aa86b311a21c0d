import { join } from 'node:path';
import { columnsFor } from 'colonnade/columns';
import { sqlIndexes, sqlSetup, sqlSource } from 'colonnade/server';
import { asyncBufferFromFile, parquetMetadataAsync, parquetReadObjects } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { Kysely, PostgresDialect, type Logger } from 'kysely';
import type { Pool } from 'pg';

export interface StoredFlight {
  id: number;
  date: string;
  delay: number;
  distance: number;
  origin: string;
  destination: string;
}

const col = columnsFor<StoredFlight>();
const columns = [
  col.number('id'),
  col.dateTime('date'),
  col.number('delay'),
  col.number('distance'),
  col.text('origin'),
  col.text('destination'),
];

export const ctx = { locale: 'en-US', timeZone: 'UTC' };

export function flightSource(pool: Pool, log?: Logger) {
  const db = new Kysely<{ flights: StoredFlight }>({ dialect: new PostgresDialect({ pool }), log });
  return sqlSource(db.selectFrom('flights'), columns, ctx);
}

/** Loads every flight and makes the documented indexes. Returns how many there are. */
export async function loadFlights(pool: Pool, app: string): Promise<number> {
  await pool.query(
    'create table flights (id int primary key, date timestamptz, delay int, distance int, origin text, destination text)',
  );
  const file = await asyncBufferFromFile(join(app, 'node_modules/vega-datasets/data/flights-3m.parquet'));
  let rowStart = 0;
  for (const group of (await parquetMetadataAsync(file)).row_groups) {
    const records = await parquetReadObjects({
      file,
      compressors,
      rowStart,
      rowEnd: rowStart + Number(group.num_rows),
    });
    const numbers = (name: string) => records.map((record) => Number(record[name]));
    const texts = (name: string) => records.map((record) => String(record[name]));
    await pool.query(
      `insert into flights select $1::int + n, to_timestamp(ms / 1000), delay, distance, origin, destination
       from unnest($2::float8[], $3::int[], $4::int[], $5::text[], $6::text[])
       with ordinality as given (ms, delay, distance, origin, destination, n)`,
      [rowStart, numbers('date'), numbers('delay'), numbers('distance'), texts('origin'), texts('destination')],
    );
    rowStart += records.length;
  }
  const indexes = sqlIndexes('flights', columns, { sort: ['date', 'delay'], filter: ['origin'] });
  for (const statement of [...sqlSetup(), ...indexes, 'vacuum analyze flights']) await pool.query(statement);
  return rowStart;
}
