import { readFile } from 'node:fs/promises';
import { createClient, type ClickHouseClient } from '@clickhouse/client';
import { columnsFor } from 'colonnade/columns';
import { importRows } from 'colonnade/files';
import { createHandler, sqlSource } from 'colonnade/server';
import { clickhouse, clickhouseDriver } from 'colonnade/server/clickhouse';
import { Kysely } from 'kysely';
import { flightColumns, type Airport, type Flight } from '../flights/flightColumns.ts';
import { loadMessages } from '../shell/loadMessages.ts';
import { dataFile } from './dataFile.ts';

const col = columnsFor<Airport>();

/** Answers the Flights page from the table that `storeFlights` made. */
export async function flightsApi(client: ClickHouseClient) {
  const file = new Blob([await readFile(dataFile('airports.csv'), 'utf8')]);
  const { rows: airports } = await importRows([col.text('iata'), col.text('name')], file);
  const db = new Kysely<{ flights: Flight }>({ dialect: clickhouseDriver(client) });
  const source = sqlSource(db.selectFrom('flights'), flightColumns(airports), {
    dialect: clickhouse(),
    sql: { originAirport: 'origin', destinationAirport: 'destination' },
  });
  await source({ limit: 1, partial: true }).catch((cause: unknown) => {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(
      `The flights at CLICKHOUSE_URL cannot be read: ${reason} Load them with "pnpm --filter admin load-flights".`,
      { cause },
    );
  });
  return createHandler({ source, messages: loadMessages });
}

export const flightsApiAt = (url: string) => flightsApi(createClient({ url, use_multipart_params_auto: true }));
