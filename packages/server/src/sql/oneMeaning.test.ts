import { queryRows } from 'colonnade/query';
import { sqlSetup, sqlSource } from 'colonnade/server';
import * as fc from 'fast-check';
import { sql } from 'kysely';
import { afterAll, expect, it, vi } from 'vitest';
import { isRealPostgres, testDatabase } from '../samples/testDatabase';
import { anyQuery, anySort, anyThing, thingColumns, THINGS_TABLE } from '../samples/things';

// Hundreds of statements, on a machine that may be busy.
vi.setConfig({ testTimeout: 180_000 });

const seed = Number(process.env.SEED ?? 20_240_310);
const db = await testDatabase([...sqlSetup({ locales: ['sv'] }), THINGS_TABLE]);
afterAll(() => db.destroy());

const things = (await fc.sample(anyThing, { seed, numRuns: 90 })).map((thing, id) => ({ ...thing, id }));
const stored = things.map(({ dueOn, seenAt, ...thing }) => ({ ...thing, due_on: dueOn, seen_at: seenAt }));
await sql`insert into things select * from json_populate_recordset(null::things, ${JSON.stringify(stored.toReversed())}::text::json)`.execute(
  db,
);
const source = sqlSource(db.selectFrom('things'), thingColumns);

const anyContext = fc.record({
  // PGlite has only the root collation's data.
  locale: fc.constantFrom('en-US', 'de-DE', ...(isRealPostgres ? ['sv-SE'] : [])),
  timeZone: fc.constantFrom('America/New_York', 'Europe/Berlin', 'Pacific/Kiritimati'),
});

const idsOf = (rows: readonly { id: number }[]) => rows.map(({ id }) => id);

it('gives back the rows that were stored', async () => {
  expect((await source({})).rows).toEqual(things);
});

it('gives the ids, order, totals and counts that rows in memory give', async () => {
  await fc.assert(
    fc.asyncProperty(anyQuery, anyContext, async (query, ctx) => {
      const [expected, actual] = [queryRows(thingColumns, things, query, ctx), await source(query, ctx)];
      expect(idsOf(actual.rows)).toEqual(idsOf(expected.rows));
      expect([actual.total, actual.totals]).toEqual([expected.total, expected.totals]);
      // Texts that the locale holds equal may be listed either way round.
      const { name = [], ...counts } = expected.counts!;
      const { name: actualName = [], ...actualCounts } = actual.counts!;
      expect(actualCounts).toEqual(counts);
      expect(new Set(actualName)).toEqual(new Set(name));
    }),
    { seed, numRuns: 400 },
  );
});

it('pages by cursor as it does by offset', async () => {
  await fc.assert(
    fc.asyncProperty(anySort, fc.integer({ min: 7, max: 30 }), anyContext, async (sort, limit, ctx) => {
      const expected = idsOf(queryRows(thingColumns, things, { sort }, ctx).rows);
      const ids = [];
      // With no offset, only the cursor can find the place.
      for (let after: string | null | undefined; after !== null && ids.length <= things.length;) {
        const reply = await source({ sort, limit, after, partial: true }, ctx);
        ids.push(...idsOf(reply.rows));
        after = reply.next;
      }
      expect(ids).toEqual(expected);
      expect(idsOf((await source({ sort, limit, offset: limit }, ctx)).rows)).toEqual(expected.slice(limit, 2 * limit));
    }),
    { seed, numRuns: 80 },
  );
});
