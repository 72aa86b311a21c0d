import type { Query } from 'colonnade/query';
import type { Pool } from 'pg';
import { markdownTable } from '../markdownTable.ts';
import { median } from '../median.ts';
import { flightSource } from './flightsTable.ts';

const ROUNDS = 150;
const MOST = 1.3;
const SELECT = 'select id, date, delay, distance, origin, destination from flights';

/** Times pages of 100 rows as a table asks for them, beside SQL written by hand for the same rows. */
export async function timePages(pool: Pool): Promise<string> {
  const statements: number[] = [];
  const source = flightSource(pool, ({ queryDurationMillis }) => void statements.push(queryDurationMillis));
  const byDate = [{ id: 'date' }];
  const far = await source({ sort: byDate, offset: 2_499_999, limit: 1, partial: true });
  const last = far.rows[0]!;
  const pages: [name: string, Query, sql: string, values: unknown[]][] = [
    ['first page', {}, `${SELECT} order by id limit 100`, []],
    [
      'filtered and sorted',
      { filters: [{ id: 'origin', op: 'eq', value: 'LAS' }], sort: [{ id: 'delay', desc: true }] },
      `${SELECT} where origin = $1 order by delay desc nulls last, id limit 100`,
      ['LAS'],
    ],
    [
      'scrolled to row 2,500,000',
      { sort: byDate, offset: 2_500_000, after: far.next! },
      `${SELECT} where (date, id) > ($1, $2) order by date, id limit 100`,
      [last.date, last.id],
    ],
  ];

  const lines = [];
  for (const [name, query, sql, values] of pages) {
    const [ours, theirs]: [number[], number[]] = [[], []];
    statements.length = 0;
    for (let round = 0; round < ROUNDS; round++) {
      const got = await timed(ours, () => source({ ...query, limit: 100, partial: true }));
      const expected = await timed(theirs, () => pool.query<{ id: number }>(sql, values));
      if (String(got.rows.map(({ id }) => id)) !== String(expected.rows.map(({ id }) => id)))
        throw new Error(`Other rows for the ${name}.`);
    }
    const inDatabase = median(statements)!.toFixed(2);
    const counts: number[] = [];
    await timed(counts, () => source({ ...query, limit: 0 }));
    const ratio = median(ours)! / median(theirs)!;
    const verdict = `${MOST}× ${ratio <= MOST ? 'met' : '**missed**'}`;
    lines.push([
      name,
      median(ours)!.toFixed(2),
      inDatabase,
      median(theirs)!.toFixed(2),
      `${ratio.toFixed(2)}×`,
      verdict,
      counts[0]!.toFixed(0),
    ]);
  }
  return markdownTable(
    ['ms', '`sqlSource`', 'its statement', 'by hand', 'ratio', 'target', 'the count, sent after'],
    lines,
  );
}

async function timed<Result>(times: number[], work: () => Promise<Result>): Promise<Result> {
  const start = performance.now();
  const result = await work();
  times.push(performance.now() - start);
  return result;
}
