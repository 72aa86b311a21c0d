import { queryRows } from 'colonnade/query';
import { sqlSource } from 'colonnade/server';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { anyQuery, anySort, thingColumns } from '../samples/things';
import type { Engine } from './Harness';
import { isOffered, seed, type Things } from './things';

export function queries({ db, dialect, differences, locales = ['en-US', 'de-DE'] }: Engine, things: Things) {
  const source = sqlSource(db.selectFrom('things'), thingColumns, { dialect });

  const anyContext = fc.record({
    locale: fc.constantFrom(...locales),
    timeZone: fc.constantFrom('America/New_York', 'Europe/Berlin', 'Pacific/Kiritimati'),
  });

  const idsOf = (rows: readonly { id: number }[]) => rows.map(({ id }) => id);

  it('gives back the rows that were stored', async () => {
    expect((await source({})).rows).toEqual(things);
  });

  it('gives the ids, order, totals and counts that rows in memory give', async () => {
    await fc.assert(
      fc.asyncProperty(anyQuery, anyContext, async (query, ctx) => {
        fc.pre(isOffered({ differences }, query));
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
        const ids: number[] = [];
        // With no offset, only the cursor can find the place. An engine that gives none goes by the offset.
        for (let after: string | null | undefined; after !== null && ids.length <= things.length;) {
          const reply = await source({ sort, limit, after, offset: after ? 0 : ids.length, partial: true }, ctx);
          ids.push(...idsOf(reply.rows));
          after = reply.next;
        }
        expect(ids).toEqual(expected);
        expect(idsOf((await source({ sort, limit, offset: limit }, ctx)).rows)).toEqual(
          expected.slice(limit, 2 * limit),
        );
      }),
      { seed, numRuns: 80 },
    );
  });
}
