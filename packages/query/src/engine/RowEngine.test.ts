import { columnsFor } from '@colonnade/columns';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { planRows } from '../planRows';
import { plainQuery } from '../samples/plainQuery';
import { columns, condition, context, filter, row, sort, word } from '../samples/randomQueries';
import { RowEngine } from './RowEngine';

/** One thing that a user or a refetch does, as a change to the rows, the query or the context. */
const action = fc.oneof(
  sort.map((next) => (state) => ({ query: { ...state.query, sort: next } })),
  fc.array(filter, { maxLength: 2 }).map((filters) => (state) => ({ query: { ...state.query, filters } })),
  fc.option(condition, { nil: undefined }).map((where) => (state) => ({ query: { ...state.query, where } })),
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
function agreesWithReference(start, turns) {
  const engine = new RowEngine();
  let state = start;
  for (const [act, droppedAfter] of turns) {
    state = { ...state, ...act(state) };
    const { rows, query, ctx } = state;
    const job = engine.ask(rows, planRows(columns, query, ctx), ctx, 2);
    const answers = new Set();
    for (let step = 0; !job.done && step !== droppedAfter; step++) answers.add(job.advance(0).value);
    expect(job.failure).toBeUndefined();
    if (droppedAfter === null) Array.from(engine.matcher.prepare());

    const expected = plainQuery(columns, rows, query, ctx).rows;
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

describe('the engine gives what the plain reference gives', () => {
  it('over random rows, queries, locales, edits and cancellations', async () => {
    const start = fc.record({
      rows: fc.array(row, { maxLength: 130, size: 'max' }),
      query: fc.record({ sort }),
      ctx: context,
    });
    await fc.assert(fc.property(start, turns, agreesWithReference), { seed: 1, numRuns: 150, endOnFailure: true });
  }, 120_000);

  it('over enough rows to fill several blocks', async () => {
    const pool = await fc.sample(row, { seed: 2, numRuns: 1500 });
    const rows = Array.from({ length: 9000 }, (_, at) => ({
      ...pool[at % 1500],
      text: `${pool[(at * 7) % 1499].text}${at % 5 ? at : ''}`,
    }));
    const start = fc.record({ rows: fc.constant(null), query: fc.record({ sort }), ctx: context });
    const check = (state, actions) => agreesWithReference({ ...state, rows }, actions);
    await fc.assert(fc.property(start, turns, check), { seed: 3, numRuns: 4, endOnFailure: true });
  }, 120_000);
});

describe('work', () => {
  const col = columnsFor();
  const ctx = { locale: 'en-US', timeZone: 'UTC' };
  const rows = Array.from({ length: 50_000 }, (_, at) => ({ name: `row ${(at * 7919) % 50_000}` }));
  function counted() {
    const reads = { count: 0 };
    const named = [col.text('name', { accessor: (each) => (reads.count++, each.name) })];
    const engine = new RowEngine();
    const ask = (these, query) => {
      reads.count = 0;
      return engine.ask(these, planRows(named, query, ctx), ctx, 100);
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
