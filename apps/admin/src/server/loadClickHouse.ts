// Loads the flights into the ClickHouse at CLICKHOUSE_URL.
import { createClient } from '@clickhouse/client';
import { storeFlights } from './storeFlights.ts';

try {
  const url = process.env.CLICKHOUSE_URL;
  if (!url) throw new Error('Set CLICKHOUSE_URL to the address of its HTTP interface.');
  const client = createClient({ url });
  await storeFlights(client).finally(() => client.close());
  console.log('A million flights are in the table "flights".');
} catch (error) {
  console.error(`The flights were not loaded. ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
