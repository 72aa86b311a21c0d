import { columnsFor, defineEnum, defineValueType } from '@colonnade/columns';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { planQuery } from '../planQuery';
import { queryRows } from '../queryRows';
import { RowEngine } from './RowEngine';

const Size = defineEnum({ s: 'Small', m: 'Médium', l: 'Large' });
const Version = defineValueType({
  format: ({ major }) => `v${major.toFixed()}`,
  parse: (text) => ({ ok: true, value: { major: Number(text.slice(1)) } }),
  sortKey: ({ major }) => major,
});
const col = columnsFor();
const columns = [
  col.text('text'),
  col.number('number'),
  col.currency('money', { currency: (row) => (row.flag ? 'JPY' : 'USD') }),
  col.date('day'),
  col.dateTime('instant'),
  col.boolean('flag'),
  col.enum('size', Size),
  col.enum('byLabel', Size, { accessor: (row) => row.size, sortBy: 'label' }),
  col.enumList('sizes', Size),
  col.custom('version', Version),
  col.text('fragile', { accessor: (row) => row.text.toUpperCase() }),
];

// The Arabic digit is fenced off: for one number in two scripts, ICU's own order is not transitive.
const pieces = [
  'a',
  'A',
  'aa',
  'ä',
  'å',
  'b',
  'c',
  'ch',
  'h',
  'z',
  'ß',
  'ss',
  'İ',
  'Σ',
  'é',
  'e\u0301',
  ' ',
  '-',
  '\n',
  '0',
  '007',
  '9',
  '10',
  '-٣-',
  '東',
  'が',
  '😀',
  'long-shared-prefix-',
];
const text = fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((parts) => parts.join(''));
const number = fc.oneof(
  fc.integer({ min: -12, max: 12 }),
  fc.double(),
  fc.constantFrom(-0, 1200.5, '12.50', 2n ** 53n + 1n, 2 ** 53, '9007199254740992.5', '-9007199254740993', -(2 ** 53)),
);
const day = fc.constantFrom('2024-03-09', '2024-03-10', '2024-03-11', '1969-12-31', new Date('2024-03-10'));
const instant = fc.integer({ min: -40, max: 40 }).map((hours) => new Date(Date.UTC(2024, 2, 10, hours)).toISOString());
const size = fc.constantFrom('s', 'm', 'l');
const values = { text, number, money: number, day, instant, flag: fc.boolean(), size };
const orOdd = (value) =>
  fc.oneof(
    { arbitrary: value, weight: 6 },
    { arbitrary: fc.constantFrom(null, undefined, '', NaN, 'odd', 'Odd'), weight: 1 },
  );
const row = fc.record({
  ...Object.fromEntries(Object.entries(values).map(([id, value]) => [id, orOdd(value)])),
  sizes: orOdd(fc.uniqueArray(size)),
  version: orOdd(fc.record({ major: fc.nat(12) })),
});

const filter = fc.oneof(
  ...Object.entries({ ...values, sizes: size }).map(([id, any]) => {
    const value = any.filter((each) => !Number.isNaN(each));
    return fc.oneof(
      fc.record({
        id: fc.constant(id),
        op: fc.constantFrom('eq', 'ne', 'contains', 'startsWith', 'empty', 'notEmpty'),
        value,
      }),
      fc.record({ id: fc.constant(id), op: fc.constantFrom('in', 'notIn'), value: fc.array(value, { maxLength: 3 }) }),
      fc.record({
        id: fc.constant(id),
        op: fc.constant('between'),
        value: fc.tuple(fc.option(value), fc.option(value)),
      }),
    );
  }),
);
const sort = fc.array(fc.record({ id: fc.constantFrom('text', ...columns.map(({ id }) => id)), desc: fc.boolean() }), {
  maxLength: 3,
});
const word = fc.oneof(fc.constantFrom(...pieces), fc.constantFrom('1,2', '.5', 'med', 'v1', ' 2024-03-10', '-'));
const context = fc.record({
  locale: fc.constantFrom('en-US', 'de', 'sv', 'da', 'cs', 'tr', 'ja', 'ar-EG', 'th', 'fr-CA'),
  timeZone: fc.constantFrom('UTC', 'America/New_York', 'Asia/Kolkata'),
});

/** One thing that a user or a refetch does, as a change to the rows, the query or the context. */
const action = fc.oneof(
  sort.map((next) => (state) => ({ query: { ...state.query, sort: next } })),
  fc.array(filter, { maxLength: 2 }).map((filters) => (state) => ({ query: { ...state.query, filters } })),
  word.map((more) => (state) => ({ query: { ...state.query, search: (state.query.search ?? '') + more } })),
  fc.option(word, { nil: undefined }).map((search) => (state) => ({ query: { ...state.query, search } })),
  fc.tuple(fc.nat(), fc.nat(3), fc.array(row, { maxLength: 3 })).map(([at, gone, added]) => ({ rows }) => ({
    rows: rows.toSpliced(at % (rows.length + 1), gone, ...added),
  })),
  fc.tuple(fc.nat(), row).map(([at, changed]) => ({ rows }) => ({
    rows: rows.length > 0 ? rows.with(at % rows.length, changed) : rows,
  })),
  fc.nat().map((at) => ({ rows }) => ({
    rows: [...rows.slice(at % (rows.length + 1)), ...rows.slice(0, at % (rows.length + 1))],
  })),
  context.map((ctx) => () => ({ ctx })),
);

/** Runs the actions on one engine. Some jobs are dropped part-way, as when a user types on. */
function agreesWithQueryRows(start, turns) {
  const engine = new RowEngine();
  let state = start;
  for (const [act, droppedAfter] of turns) {
    state = { ...state, ...act(state) };
    const { rows, query, ctx } = state;
    const job = engine.ask(rows, planQuery(columns, query, ctx), ctx, 2);
    const answers = new Set();
    for (let step = 0; !job.done && step !== droppedAfter; step++) answers.add(job.advance(0).value);
    expect(job.failure).toBeUndefined();

    const expected = queryRows(columns, rows, query, ctx).rows;
    for (const answer of [...answers].filter((each) => each?.rows === rows)) {
      const found = answer.order ? Array.from(answer.order, (index) => rows[index]) : rows;
      expect(found.findIndex((each, at) => each !== expected[at])).toBe(-1);
      expect(answer.total ?? expected.length).toBe(expected.length);
    }
    if (!job.done) continue;
    expect([job.value.rows === rows, (job.value.order ?? rows).length]).toEqual([true, expected.length]);
  }
}

const turns = fc.array(fc.tuple(action, fc.option(fc.nat(30), { freq: 2 })), { minLength: 6, maxLength: 14 });

describe('the engine gives what queryRows gives', () => {
  it('over random rows, queries, locales, edits and cancellations', async () => {
    const start = fc.record({
      rows: fc.array(row, { maxLength: 130, size: 'max' }),
      query: fc.record({ sort }),
      ctx: context,
    });
    await fc.assert(fc.property(start, turns, agreesWithQueryRows), { seed: 1, numRuns: 150, endOnFailure: true });
  }, 120_000);

  it('over enough rows to fill several blocks', async () => {
    const pool = await fc.sample(row, { seed: 2, numRuns: 1500 });
    const rows = Array.from({ length: 9000 }, (_, at) => ({
      ...pool[at % 1500],
      text: `${pool[(at * 7) % 1499].text}${at % 5 ? at : ''}`,
    }));
    const start = fc.record({ rows: fc.constant(null), query: fc.record({ sort }), ctx: context });
    const check = (state, actions) => agreesWithQueryRows({ ...state, rows }, actions);
    await fc.assert(fc.property(start, turns, check), { seed: 3, numRuns: 4, endOnFailure: true });
  }, 120_000);
});

describe('work', () => {
  const ctx = { locale: 'en-US', timeZone: 'UTC' };
  const rows = Array.from({ length: 50_000 }, (_, at) => ({ name: `row ${(at * 7919) % 50_000}` }));
  function counted() {
    const reads = { count: 0 };
    const named = [col.text('name', { accessor: (each) => (reads.count++, each.name) })];
    const engine = new RowEngine();
    const ask = (these, query) => {
      reads.count = 0;
      return engine.ask(these, planQuery(named, query, ctx), ctx, 100);
    };
    return { reads, ask };
  }

  it('reads nothing for an empty query', () => {
    const { reads, ask } = counted();
    expect([ask(rows, {}).advance(Infinity).value.total, reads.count]).toEqual([50_000, 0]);
  });

  it('reads no row again for the next search', () => {
    const { reads, ask } = counted();
    ask(rows, { search: 'row', sort: [{ id: 'name' }] }).advance(Infinity);
    const { value } = ask(rows, { search: '4999', sort: [{ id: 'name' }] }).advance(Infinity);
    expect([value.total, reads.count]).toEqual([15, 0]);
  });

  it('reads only a few rows after an edit, an insert and a delete', () => {
    const { reads, ask } = counted();
    const query = { search: 'row', sort: [{ id: 'name' }] };
    ask(rows, query).advance(Infinity);
    const edited = [{ name: 'a row' }, ...rows.with(30_000, { name: 'b row' }).toSpliced(40_000, 1)];
    expect(ask(edited, query).advance(Infinity).value.order.slice(0, 2)).toEqual(Uint32Array.of(0, 30_001));
    expect(reads.count).toBeLessThan(100);
    ask(edited, { search: 'b' }).advance(Infinity);
    expect(reads.count).toBeLessThan(rows.length / 4);
  });

  it('answers with the first rows before the whole order', () => {
    const job = counted().ask(rows, { sort: [{ id: 'name', desc: true }] });
    while (!job.value) job.advance(0);
    expect([job.done, job.value.order.length, rows[job.value.order[0]].name]).toEqual([false, 100, 'row 49999']);
  });

  it('answers a first search of sorted rows before it has read them all', () => {
    const { reads, ask } = counted();
    const byName = [{ id: 'name', desc: true }];
    ask(rows, { sort: byName }).advance(Infinity);
    const job = ask(rows, { sort: byName, search: '8' });
    while (!job.value) job.advance(0);
    expect([job.value.total, rows[job.value.order[0]].name]).toEqual([undefined, 'row 49998']);
    expect(reads.count).toBeLessThan(1000);
  });

  it('finishes although the rows change between any two slices', () => {
    const { ask } = counted();
    let [current, job, turn] = [rows, undefined, 0];
    for (; !job?.done && turn < 200; turn++) {
      current = current.with(turn, { name: 'changed' });
      job = ask(current, { sort: [{ id: 'name' }] });
      for (let step = 0; step < 150; step++) job.advance(0);
    }
    expect(turn).toBeGreaterThan(1);
    expect(job.done).toBe(true);
  });
});
