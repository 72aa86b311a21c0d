import { columnsFor, defineEnum } from '@colonnade/columns';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Job } from '../engine/Job';
import { RowEngine } from '../engine/RowEngine';
import { decodeQuery, encodeQuery, queryRows } from '../index';
import { planQuery } from '../planQuery';
import { plainQuery } from '../samples/plainQuery';
import * as random from '../samples/randomQueries';
import { GroupEngine } from './GroupEngine';
import { groupLabel } from './groupLabel';

const col = columnsFor();
const utc = { locale: 'en-US', timeZone: 'UTC' };
const keysOf = (column, values, by, ctx = utc) =>
  queryRows(
    [column],
    values.map((v) => ({ v })),
    { groupBy: [{ id: 'v', by }] },
    ctx,
  ).groups.map(({ key, count }) => [key, count]);

describe('a group’s key', () => {
  it('is null for every blank, and may be any text', () => {
    expect(keysOf(col.text('v'), ['A', null, '', 'constructor', '__proto__'])).toEqual([
      ['__proto__', 1],
      ['A', 1],
      ['constructor', 1],
      [null, 2],
    ]);
  });

  it('is one for all spellings of a value, in the column’s order', () => {
    expect(keysOf(col.number('v'), ['12.50', 12.5, 3n, -0, 0, 'n/a'])).toEqual([
      [0, 2],
      [3, 1],
      [12.5, 2],
      ['n/a', 1],
    ]);
    const Level = defineEnum([
      { value: 2, label: 'High' },
      { value: 1, label: 'Low' },
    ]);
    expect(keysOf(col.enum('v', Level), [1, '1', 2, 9])).toEqual([
      [2, 1],
      [1, 2],
      [9, 1],
    ]);
    expect(keysOf(col.date('v'), ['2024-03-01', new Date('2024-03-01')])).toEqual([['2024-03-01', 2]]);
  });

  it('is a period’s first day in the query’s zone', () => {
    const late = ['2024-04-01T03:30:00Z'];
    expect(keysOf(col.dateTime('v'), late, 'quarter', { timeZone: 'America/New_York' })).toEqual([['2024-01-01', 1]]);
    expect(keysOf(col.dateTime('v'), late, 'quarter')).toEqual([['2024-04-01', 1]]);
    const days = ['1969-12-28', '1969-12-29', '1970-01-04', '0050-06-15'];
    expect(keysOf(col.date('v'), days, 'week')).toEqual([
      ['0050-06-13', 1],
      ['1969-12-22', 1],
      ['1969-12-29', 2],
    ]);
    expect(keysOf(col.date('v'), days, 'year')).toEqual([
      ['0050-01-01', 1],
      ['1969-01-01', 2],
      ['1970-01-01', 1],
    ]);
  });

  it('is a bucket’s lower end, in decimals', () => {
    expect(keysOf(col.number('v'), [0.3, 0.29999999999999993, 0.7, -0.05, -0.1], 0.1)).toEqual([
      [-0.1, 2],
      [0.2, 1],
      [0.3, 1],
      [0.7, 1],
    ]);
    expect(keysOf(col.number('v'), [2n ** 64n + 5n], 10)).toEqual([['18446744073709551620', 1]]);
  });

  it('is named for people', () => {
    const name = (column, by, key, ctx = utc) => groupLabel(column, by, { key }, ctx);
    expect([
      name(col.date('v'), 'quarter', '2024-04-01'),
      name(col.dateTime('v'), 'month', '2024-04-01', { ...utc, locale: 'de' }),
    ]).toEqual(['Q2 2024', 'April 2024']);
    expect(name(col.currency('v', { currency: 'USD', minorUnits: true }), 500, 1000)).toBe('$10.00 to under $15.00');
    expect([name(col.text('v'), undefined, null), name(col.number('v'), undefined, 1.23456)]).toEqual([
      '(Blank)',
      '1.23456',
    ]);
  });
});

describe('a level', () => {
  const columns = [
    col.text('team'),
    col.number('age', { total: 'min' }),
    col.number('pay', { total: 'average' }),
    col.tags('tags'),
  ];
  const rows = [
    ...Array.from({ length: 6 }, () => ({ team: 'B', age: 34, pay: 10 })),
    { team: 'B', age: 24, pay: 50 },
    { team: 'B', age: 24, pay: 50 },
    { team: 'A', age: 40, pay: 90 },
  ];
  const query = { groupBy: [{ id: 'team' }, { id: 'age' }], totals: ['age', 'pay'] };
  const ask = (more) => queryRows(columns, rows, { ...query, ...more }, utc);

  it('counts and totals records, not subgroups', () => {
    expect(ask({ offset: 1 })).toMatchObject({ rows: [], total: 9, groupCount: 2, served: ['groupBy'] });
    expect(ask({ offset: 1 }).groups).toEqual([
      { key: 'B', count: 8, totals: { age: [{ value: 24 }], pay: [{ value: 20 }] } },
    ]);
  });

  it('gives subgroups, and then rows', () => {
    expect(ask({ inGroup: ['B'] }).groups.map(({ key, count }) => [key, count])).toEqual([
      [24, 2],
      [34, 6],
    ]);
    expect(ask({ inGroup: ['B', 24] })).toMatchObject({ rows: rows.slice(6, 8), total: 2 });
    expect(ask({ inGroup: ['B', 24] }).groups).toBeUndefined();
  });

  it('sorts by key, total or size', () => {
    const order = (...sort) =>
      ask({ sort, totals: undefined })
        .groups.map(({ key }) => key)
        .join('');
    expect([
      order(),
      order({ id: 'team', desc: true }),
      order({ id: 'pay' }),
      order({ id: '$count', desc: true }),
    ]).toEqual(['AB', 'BA', 'BA', 'BA']);
    // Age is grouped, so its sort is for its own level.
    expect(order({ id: 'age' })).toBe('AB');
  });

  it('takes the total that the query chooses', () => {
    const totalKinds = { age: 'median', pay: 'distinct', team: 'distinct' };
    expect(ask({ totalKinds, totals: ['age', 'pay', 'team'] }).totals).toEqual({
      age: [{ value: 34 }],
      pay: [{ value: 3 }],
      team: [{ value: 2 }],
    });
    const even = [0.1, '0.2', 7, -1, null].map((age) => ({ age }));
    expect(queryRows(columns, even, { totalKinds, totals: ['age'] }).totals.age).toEqual([{ value: 0.15 }]);
  });

  it('pivots, with totals for each row and column', () => {
    const { groups, pivot } = ask({ groupBy: [{ id: 'team' }], pivotBy: [{ id: 'age', by: 20 }], totals: ['pay'] });
    const figures = (cells) => cells.map(({ path, count, totals }) => [path, count, totals.pay[0].value]);
    expect(figures(pivot)).toEqual([
      [[20], 8, 20],
      [[40], 1, 90],
    ]);
    expect(groups.map(({ cells }) => figures(cells))).toEqual([[[[40], 1, 90]], [[[20], 8, 20]]]);
  });

  it('refuses what has no meaning, and says why', () => {
    expect(() => ask({ groupBy: [{ id: 'tags' }] })).toThrow(/"tags" cannot be grouped, since its values are lists/);
    expect(() => ask({ groupBy: [{ id: 'team', by: 'month' }] })).toThrow(/cannot be grouped by month/);
    expect(() => ask({ inGroup: [1, 2, 3] })).toThrow(/only 2 levels/);
    expect(() => ask({ totalKinds: { team: 'sum' } })).toThrow(/"team" has no sum/);
    expect(() => ask({ where: { any: [], not: { all: [] } } })).toThrow(/a condition is one of/);
    const many = Array.from({ length: 501 }, (_, age) => ({ age }));
    expect(() => queryRows(columns, many, { pivotBy: [{ id: 'age' }] })).toThrow(/more than 500 columns/);
  });

  it('keeps under "not" the blanks that a condition drops, and counts options under "where"', () => {
    const some = [{ team: 'A' }, { team: 'B' }, { team: null }];
    const where = { not: { id: 'team', op: 'eq', value: 'A' } };
    const { rows: found, counts } = queryRows(columns, some, {
      where,
      filters: [{ id: 'team', op: 'empty' }],
      counts: ['team'],
    });
    expect(found).toEqual([{ team: null }]);
    expect(counts.team).toEqual([
      { value: 'B', count: 1 },
      { value: null, count: 1 },
    ]);
  });
});

const { columns } = random;
const grouping = fc.oneof(
  fc
    .constantFrom('text', 'number', 'money', 'day', 'instant', 'flag', 'size', 'byLabel', 'fragile')
    .map((id) => ({ id })),
  fc.record({ id: fc.constantFrom('day', 'instant'), by: fc.constantFrom('year', 'quarter', 'month', 'week', 'day') }),
  fc.record({ id: fc.constantFrom('number', 'money'), by: fc.constantFrom(0.1, 5, 1000) }),
);
const numberTotal = fc.constantFrom('sum', 'average', 'median', 'count', 'distinct');
const grouped = fc
  .record({
    groupBy: fc.array(grouping, { maxLength: 3 }),
    pivotBy: fc.oneof(fc.constant([]), fc.array(grouping, { maxLength: 2 })),
    totalKinds: fc.record({
      number: numberTotal,
      money: numberTotal,
      instant: fc.constantFrom('min', 'max'),
      size: fc.constant('distinct'),
    }),
    totals: fc.subarray(['number', 'money', 'instant', 'size']),
    where: fc.option(random.condition, { nil: undefined, freq: 2 }),
    sort: fc.tuple(fc.subarray([{ id: '$count' }]), random.sort).map((parts) => parts.flat()),
  })
  .map((query) => ({
    ...query,
    sort: query.sort.filter(({ id }, at, all) => all.findIndex((each) => each.id === id) === at),
  }));
const rows = fc.array(random.row, { maxLength: 40, size: 'max' });

/** Checks a node of the tree, and all below it, against the reference's answer for the same keys. */
function expectLevel(node, inGroup, { rows: all, query, ctx }) {
  const expected = plainQuery(columns, all, { ...query, inGroup }, ctx);
  expect(node.count).toBe(expected.total);
  expect(node.totals ?? {}).toMatchObject(expected.totals);
  expect(node.children()).toMatchObject(expected.groups ?? []);
  expect(node.size === undefined ? Array.from(node.indexes, (index) => all[index]) : []).toEqual(expected.rows);
  for (const child of node.children(0, 4)) expectLevel(child, [...inGroup, child.key], { rows: all, query, ctx });
}

describe('the engine gives what the plain reference gives', () => {
  it('for one level, also through a link', async () => {
    await fc.assert(
      fc.property(rows, grouped, random.context, fc.nat(), (all, asked, ctx, pick) => {
        for (let query = { ...asked, inGroup: [] }; ;) {
          const expected = plainQuery(columns, all, query, ctx);
          expect(queryRows(columns, all, query, ctx)).toEqual(expected);
          const linked = { ...decodeQuery(columns, encodeQuery({ ...query, where: undefined })), where: query.where };
          expect(queryRows(columns, all, linked, ctx)).toEqual(expected);
          const group = expected.groups?.[pick % expected.groups.length];
          if (!group) return;
          query = { ...query, inGroup: [...query.inGroup, group.key] };
          expect(queryRows(columns, all, query, ctx).total).toBe(group.count);
        }
      }),
      { seed: 1, numRuns: 250, endOnFailure: true },
    );
  }, 120_000);

  it('for every level, as rows and queries change and work is dropped', async () => {
    const action = fc.oneof(
      fc.tuple(fc.nat(), fc.nat(2), fc.array(random.row, { maxLength: 2 })).map(([at, gone, added]) => (state) => ({
        rows: state.rows.toSpliced(at % (state.rows.length + 1), gone, ...added),
      })),
      grouped.map(({ sort }) => (state) => ({ query: { ...state.query, sort } })),
      grouped.map(({ where }) => (state) => ({ query: { ...state.query, where } })),
    );
    const turns = fc.array(fc.tuple(action, fc.option(fc.nat(12), { freq: 2 })), { minLength: 4, maxLength: 8 });
    await fc.assert(
      fc.property(fc.record({ rows, query: grouped, ctx: random.context }), turns, (state, actions) => {
        const engine = new GroupEngine();
        for (const [act, droppedAfter] of actions) {
          state = { ...state, ...act(state) };
          const plan = planQuery(columns, state.query, state.ctx);
          const { order } = new RowEngine().ask(state.rows, plan, state.ctx, 0).advance(Infinity).result();
          const job = new Job(engine.group({ ...state, order, plan }));
          for (let step = 0; !job.done && step !== droppedAfter; step++) job.advance(0);
          if (job.done) expectLevel(job.result(), [], state);
        }
      }),
      { seed: 2, numRuns: 80, endOnFailure: true },
    );
  }, 120_000);

  it('for more groups than are sorted in one step', () => {
    const many = Array.from({ length: 3000 }, (_, at) => ({
      text: `${at % 3 ? '' : '0'}${(at * 7919) % 1100}`,
      number: at % 13,
    }));
    for (const sort of [[], [{ id: 'text', desc: true }], [{ id: 'number', desc: true }, { id: '$count' }]]) {
      const query = { groupBy: [{ id: 'text' }], totalKinds: { number: 'sum' }, sort };
      expect(queryRows(columns, many, query, utc)).toEqual(plainQuery(columns, many, query, utc));
    }
  });
});

it('reads again only the rows of the groups that a change touches', () => {
  let reads = 0;
  const counted = [
    col.number('key', { accessor: (row) => (reads++, row.key) }),
    col.number('value', { total: 'sum', accessor: (row) => (reads++, row.value) }),
  ];
  const plan = planQuery(counted, { groupBy: [{ id: 'key' }], totals: ['value'] }, utc);
  const engine = new GroupEngine();
  let all = Array.from({ length: 10_000 }, (_, at) => ({ key: at % 1000, value: at === 7 ? 5 : 0 }));
  const sums = [undefined, null, 5].map((value) => {
    if (value !== undefined) all = all.with(7, { key: 7, value });
    reads = 0;
    return new Job(engine.group({ rows: all, plan, ctx: utc })).advance(Infinity).result().childAt(7).totals.value[0]
      .value;
  });
  expect(sums).toEqual([5, 0, 5]);
  expect(reads).toBe(11);
});

describe('a link', () => {
  const odd = [col.date('a:month'), col.date('a'), col.number('n'), col.text('t')];

  it('keeps groups, pivots, totals and conditions', () => {
    const query = {
      where: {
        any: [
          { id: 't', op: 'in', value: ['x,y', '"'] },
          {
            not: {
              all: [
                { id: 'n', op: 'between', value: [1, null] },
                { id: 't', op: 'empty' },
              ],
            },
          },
        ],
      },
      groupBy: [{ id: 'a:month' }, { id: 'a', by: 'month' }],
      pivotBy: [{ id: 'n', by: 0.5 }],
      totalKinds: { n: 'median' },
      sort: [{ id: '$count', desc: true }],
      inGroup: [null],
    };
    expect(decodeQuery(odd, String(encodeQuery(query)))).toEqual(query);
  });

  it('loses only what no longer applies', () => {
    const link = '_groupBy=gone,t:month,t&_totalKinds=t:sum,n:max&_where=["any",["not",["gone.eq","1"]],["t.eq","x"]]';
    expect(decodeQuery(odd, link)).toEqual({
      groupBy: [{ id: 't' }],
      totalKinds: { n: 'max' },
      where: { any: [{ id: 't', op: 'eq', value: 'x' }] },
    });
    expect(decodeQuery(odd, `_where=${'["not",'.repeat(5000)}["t.eq","x"]${']'.repeat(5000)}&sort=$count`)).toEqual({});
  });
});
