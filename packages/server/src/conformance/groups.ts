import { totalKindsFor } from '@colonnade/columns/internal';
import { plainQuery } from '@colonnade/query/samples';
import { columnsFor } from 'colonnade/columns';
import type { Condition, Grouping, Query } from 'colonnade/query';
import { sqlSource, UnservedColumnError } from 'colonnade/server';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { served } from '../samples/served';
import { anyFilter } from '../samples/things';
import type { Engine } from './Harness';
import { columns, isOffered, seed } from './things';

const col = columnsFor<{ id: number }>();
const PERIODS = [undefined, 'year', 'quarter', 'month', 'week', 'day'] as const;
const WAYS: Record<string, readonly Grouping['by'][]> = {
  number: [undefined, 0.1, 5, 1000],
  day: PERIODS,
  instant: PERIODS,
};
const anyGrouping = fc
  .constantFrom(...columns.filter(({ type }) => type.kind !== 'list'))
  .chain(({ id, type }) => fc.constantFrom(...(WAYS[type.kind] ?? [undefined])).map((by): Grouping => ({ id, by })));
const { condition } = fc.letrec<{ condition: Condition }>((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    anyFilter,
    fc.record({ all: fc.array(tie('condition'), { maxLength: 2 }) }),
    fc.record({ any: fc.array(tie('condition'), { maxLength: 3 }) }),
    fc.record({ not: tie('condition') }),
  ),
}));
const anyTotal = fc
  .constantFrom(...columns, ...columns.filter(({ type }) => !!type.unit))
  .chain((column) => fc.constantFrom(...totalKindsFor(column)).map((kind) => [column.id, kind] as const));
const anyGrouped = fc
  .tuple(fc.array(anyGrouping, { maxLength: 2 }), fc.array(anyTotal, { maxLength: 3 }))
  .chain(([groupBy, totals]) =>
    fc.record({
      groupBy: fc.constant(groupBy),
      totalKinds: fc.constant(Object.fromEntries(totals)),
      totals: fc.subarray(totals.map(([id]) => id)),
      where: fc.option(condition, { nil: undefined, freq: 2 }),
      pivotBy: fc.option(fc.array(anyGrouping, { maxLength: 2 }), { nil: undefined, freq: 2 }),
      counts: fc.subarray(['status', 'paid'], { maxLength: 1 }),
      sort: fc.uniqueArray(
        fc.record({
          id: fc.constantFrom('$count', ...groupBy.map(({ id }) => id), ...totals.map(([id]) => id)),
          desc: fc.boolean(),
        }),
        { maxLength: 2, selector: ({ id }) => id },
      ),
      offset: fc.constantFrom(0, 0, 1),
      limit: fc.constantFrom(3, 100),
    }),
  );
const anyZone = fc.constantFrom('America/New_York', 'America/St_Johns', 'Pacific/Kiritimati', 'UTC', '+05:30');

export async function groups({ db, dialect, differences }: Engine) {
  const source = sqlSource(db.selectFrom('things'), columns, { dialect });
  const { rows } = await source();
  const isExactIn = (zone: string) => zone !== 'America/St_Johns' || !differences?.includes('dayStartsOnce');

  it('answers each level, and the rows below it, as the plain reference does', async () => {
    await fc.assert(
      fc.asyncProperty(anyGrouped, anyZone, fc.nat(), async (top, timeZone, pick) => {
        fc.pre(isOffered({ differences }, top) && isExactIn(timeZone));
        const ctx = { locale: 'en-US', timeZone };
        for (let query: Query = top; ;) {
          const expected = plainQuery(columns, rows, query, ctx);
          const { next: _, unserved: __, ...reply } = await source(query, ctx);
          expect(reply).toEqual(expected);
          if (!expected.groups?.length) return;
          const { key } = expected.groups[pick % expected.groups.length]!;
          query = { ...query, inGroup: [...(query.inGroup ?? []), key] };
        }
      }),
      { seed, numRuns: Number(process.env.RUNS ?? 200), endOnFailure: true },
    );
  });

  it.each([
    ['at', 'day', '2010-11-06'],
    ['at', 'day', '2010-11-07'],
    ['at', 'month', '2010-11-02'],
    ['at', 'month', 'never'],
    ['units', 5, 7],
    ['share', undefined, '1e400'],
    ['owner', undefined, '01'],
    ['owner', undefined, 'x'],
    ['name', undefined, '\0'],
  ] as const)('opens %s by %s at the key %j as the reference does', async (id, by, key) => {
    const [query, ctx] = [
      { groupBy: [{ id, by }], inGroup: [key] },
      { timeZone: isExactIn('America/St_Johns') ? 'America/St_Johns' : 'America/Halifax' },
    ];
    expect((await source(query, ctx)).rows).toEqual(plainQuery(columns, rows, query, ctx).rows);
  });

  it.each([
    ['America/New_York', '2024-01-01'],
    ['UTC', '2024-04-01'],
  ])('puts 31 March 23:30 of New York in the quarter of %s', async (timeZone, key) => {
    const query: Query = { filters: [{ id: 'id', op: 'eq', value: 3 }], groupBy: [{ id: 'at', by: 'quarter' }] };
    expect((await source(query, { timeZone })).groups).toEqual([{ key, count: 1 }]);
  });

  it.each<Query>([
    { where: { not: { id: 'twice', op: 'eq', value: 2 } } },
    { groupBy: [{ id: 'twice' }] },
    { groupBy: [{ id: 'twice' }], inGroup: [2] },
    { pivotBy: [{ id: 'twice' }] },
    { groupBy: [{ id: 'id' }], sort: [{ id: 'twice' }] },
  ])('refuses %j on a column that the database lacks', async (query) => {
    const twice = col.number('twice', { accessor: ({ id }) => id * 2, total: 'sum' });
    await expect(sqlSource(db.selectFrom('things'), [col.number('id'), twice], { dialect })(query)).rejects.toThrow(
      UnservedColumnError,
    );
  });

  it('gives the same pivot, and each of its groups, through httpSource', async () => {
    const { ask } = served({ source });
    const ctx = { locale: 'en', timeZone: 'UTC' };
    for (const grouping of [
      { id: 'level' },
      { id: 'owner' },
      { id: 'paid' },
      { id: 'at', by: 'week' },
      { id: 'amount', by: 0.1 },
    ] as const) {
      const query: Query = {
        where: { not: { any: [{ id: 'status', op: 'eq', value: 'N' }] } },
        groupBy: [grouping],
        pivotBy: [{ id: 'owner' }],
        totalKinds: { id: 'median' },
        totals: ['id', 'price'],
        sort: [{ id: '$count', desc: true }],
      };
      const expected = plainQuery(columns, rows, query, ctx);
      expect(await ask(query)).toMatchObject(expected);
      for (const { key, count } of expected.groups!) {
        expect((await ask({ where: query.where, groupBy: [grouping], inGroup: [key] })).rows).toHaveLength(count);
      }
    }
  });
}
