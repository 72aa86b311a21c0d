import { deepStrictEqual } from 'node:assert';
import type { Group, Query } from 'colonnade/query';
import { flightSource, type Engine } from './flightsTable.ts';
import { timeTask, timingsTable, type Timing } from './sideBySide.ts';

const SELECT = 'select id, date, delay, distance, origin, destination from flights';
const sumIn = (totals: Group['totals']) => totals?.distance?.[0]?.value;

/** Times pages of 100 rows or groups as a table asks for them, beside SQL written by hand for the same. */
export async function timeQueries(engine: Engine, count: number): Promise<string> {
  const source = flightSource(engine);
  const timings: Timing[] = [];

  async function page(name: string, query: Query, text: string) {
    const timing = await timeTask({
      name,
      ours: () => source({ ...query, limit: 100, partial: true }),
      byHand: () => engine.byHand(`${SELECT} ${text} limit 100`),
      check: ({ rows }, expected) =>
        deepStrictEqual(
          rows.map(({ id }) => id),
          expected.map(({ id }) => id),
          `Other rows for the ${name}.`,
        ),
    });
    timings.push(timing);
  }

  async function level(name: string, inGroup: string[], key: string, where: string) {
    const groupBy = [{ id: 'origin' }, { id: 'destination' }];
    // A table also shows how many groups and rows there are, and their total.
    const text = `select level.*, count(*) over () as all_groups, sum(n) over () as all_n, sum(total) over () as all_total
      from (select ${key} as code, count(*) as n, sum(distance) as total from flights ${where} group by ${key}) as level
      order by code limit 100`;
    const timing = await timeTask({
      name,
      ours: () => source({ groupBy, inGroup, totals: ['distance'], limit: 100 }),
      byHand: () => engine.byHand(text),
      check: ({ groups = [], groupCount, total, totals }, expected) =>
        deepStrictEqual(
          groups.map((group) => [group.key, group.count, sumIn(group.totals), groupCount, total, sumIn(totals)]),
          expected.map(({ code, ...figures }) => [code, ...Object.values(figures).map(Number)]),
          `Other groups for the ${name}.`,
        ),
    });
    timings.push(timing);
  }

  await page('first page', {}, 'order by id');
  await page(
    'filtered and sorted',
    { filters: [{ id: 'origin', op: 'eq', value: 'LAS' }], sort: [{ id: 'delay', desc: true }] },
    `where origin = 'LAS' order by delay desc ${engine.blanksLast}, id`,
  );
  const [sort, offset] = [[{ id: 'date' }], Math.floor((count * 5) / 6)];
  const far = await source({ sort, offset: offset - 1, limit: 1, partial: true });
  const { id, date } = far.rows[0]!;
  const at = `'${date.slice(0, 19).replace('T', ' ')}${engine.dialect ? '' : 'Z'}'`;
  await page(
    `scrolled to row ${offset.toLocaleString('en-US')}`,
    { sort, offset, after: far.next! },
    `where date >= ${at} and (date > ${at} or id > ${id}) order by date, id`,
  );
  await level('groups, first level', [], 'origin', '');
  await level('groups, second level', ['LAS'], 'destination', "where origin = 'LAS'");
  return timingsTable(timings);
}
