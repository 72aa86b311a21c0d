import { httpSource } from 'colonnade/query';
import { afterAll, expect, it } from 'vitest';
import { openChdb } from '../../../../scripts/installChdb.ts';
import { flightsApi } from './flightsApi.ts';
import { storeFlights } from './storeFlights.ts';

const { client, remove } = openChdb();
afterAll(remove);

it('names the command while there are no flights, and then serves them', async () => {
  await expect(flightsApi(client)).rejects.toThrow('load-flights');
  await storeFlights(client, 2000);
  const handler = await flightsApi(client);
  const source = httpSource('http://admin.test/api/flights', { fetch: (url, init) => handler(new Request(url, init)) });
  const options = { signal: new AbortController().signal };
  expect(await source({ limit: 1 }, options)).toMatchObject({ total: 2000, rows: [{ id: 1, origin: 'LAS' }] });
  const { groups } = await source(
    { search: 'McCarran', searchIn: ['originAirport'], groupBy: [{ id: 'originAirport' }] },
    options,
  );
  expect(groups).toMatchObject([{ key: 'LAS' }]);
});
