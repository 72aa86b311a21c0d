import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { createClient } from '@clickhouse/client';
import { clickhouseDriver } from 'colonnade/server/clickhouse';
import { Kysely, sql } from 'kysely';
import { expect, it, vi } from 'vitest';

// Kysely takes a signal from 0.29.
it.skipIf(process.env.KYSELY === 'lowest')('sends typed parameters and a time limit, and kills on abort', async () => {
  const requests: { body: string; query: URLSearchParams }[] = [];
  const server = createServer((request, response) => {
    void text(request).then((body) => {
      requests.push({ body, query: new URL(request.url!, 'http://127.0.0.1').searchParams });
      if (body.startsWith('kill')) response.end();
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = server.address();
  const client = createClient({
    url: `http://127.0.0.1:${typeof address === 'object' && address?.port}`,
    log: { level: 127 },
  });
  const db = new Kysely({ dialect: clickhouseDriver(client) });
  const aborter = new AbortController();
  const outcome = sql`select ${"it's"}, ${1}`.execute(db, { signal: aborter.signal }).catch(() => 'aborted');
  await vi.waitFor(() => expect(requests).toHaveLength(1), 10_000);
  aborter.abort();
  await vi.waitFor(() => expect(requests).toHaveLength(2), 10_000);
  await db.destroy();
  server.close().closeAllConnections();

  const { body, query } = requests[0]!;
  expect(await outcome).toBe('aborted');
  expect(body).toContain('select {p1:String}, {p2:Int64}');
  expect([query.get('param_p1'), query.get('max_execution_time')]).toEqual(["it\\'s", '25']);
  expect(requests[1]!.body).toContain(`kill query where query_id = '${query.get('query_id')}'`);
});
