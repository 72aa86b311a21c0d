import type { ClickHouseClient } from '@clickhouse/client';
import { asyncBufferFromFile, parquetReadObjects } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { dataFile } from './dataFile.ts';

const BATCH = 250_000;

/** Makes the table `flights`. It fails if there is one, and a load that is cut short leaves none. */
export async function storeFlights(client: ClickHouseClient, count = 1_000_000): Promise<void> {
  await client.command({
    query: `create or replace table colonnade_flights_draft (id UInt32, date DateTime('UTC'), delay Int16, distance Int16,
      origin LowCardinality(String), destination LowCardinality(String)) engine = MergeTree order by id`,
  });
  const file = await asyncBufferFromFile(dataFile('flights-3m.parquet'));
  for (let rowStart = 0; rowStart < count; rowStart += BATCH) {
    const records = await parquetReadObjects({
      file,
      compressors,
      rowStart,
      rowEnd: Math.min(count, rowStart + BATCH),
    });
    const values = records.map(({ date, delay, distance, origin, destination }, at) => ({
      id: rowStart + at + 1,
      date: Number(date) / 1000,
      delay: Number(delay),
      distance: Number(distance),
      origin,
      destination,
    }));
    await client.insert({ table: 'colonnade_flights_draft', values, format: 'JSONEachRow' });
  }
  await client.command({ query: 'rename table colonnade_flights_draft to flights' });
}
