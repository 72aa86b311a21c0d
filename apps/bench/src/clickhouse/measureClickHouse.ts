// node measureClickHouse.js CHDB_FOLDER PARQUET_FILE ROWS…
import { argv } from 'node:process';
import { columnsFor } from 'colonnade/columns';
import type { Query } from 'colonnade/query';
import { sqlSource } from 'colonnade/server';
import { clickhouse, clickhouseDriver } from 'colonnade/server/clickhouse';
import { Kysely } from 'kysely';
import { openChdb } from '../../../../scripts/installChdb.ts';
import { figure, markdownTable, verdict } from '../markdownTable.ts';
import { median } from '../median.ts';
import type { StoredFlight } from '../server/flightsTable.ts';

const MS_PER_CASE = 6000;
const [folder, file, ...given] = argv.slice(2);
const sizes = given.map(Number).toSorted((a, b) => a - b);
const { client, remove } = openChdb(folder);
const col = columnsFor<StoredFlight>();
const columns = [
  col.number('id'),
  col.dateTime('date'),
  col.number('delay'),
  col.number('distance', { total: 'sum' }),
  col.text('origin'),
  col.text('destination'),
];
const db = new Kysely<{ flights: object }>({ dialect: clickhouseDriver(client) });
const source = sqlSource(db.selectFrom('flights'), columns, {
  dialect: clickhouse(),
  locale: 'en-US',
  timeZone: 'UTC',
});

const SELECT = 'select id, date, delay, distance, origin, destination from flights';
const level = (key: string, where = '') =>
  `select ${key} as id, count(), sum(distance) from flights ${where} group by id with totals order by id collate 'en' limit 100`;
const grouped: Query = { groupBy: [{ id: 'origin' }, { id: 'destination' }], totals: ['distance'] };
const cases: [name: string, ours: Query[], byHand: string[]][] = [
  ['first page', [{ partial: true }], [`${SELECT} order by id limit 100`]],
  [
    'filtered and sorted page',
    [{ filters: [{ id: 'origin', op: 'eq', value: 'LAS' }], sort: [{ id: 'delay', desc: true }], partial: true }],
    [`${SELECT} where origin = {origin:String} order by delay desc, id limit 100`],
  ],
  [
    'two-level group',
    [grouped, { ...grouped, inGroup: ['LAS'] }],
    [level('origin'), level('destination', 'where origin = {origin:String}')],
  ],
];

async function ask(query: Query): Promise<unknown[]> {
  const { rows, groups } = await source({ ...query, limit: 100 });
  return groups?.map(({ key }) => key) ?? rows.map(({ id }) => id);
}

async function askByHand(query: string): Promise<unknown[]> {
  const result = await client.query({ query, query_params: { origin: 'LAS' }, format: 'JSON' });
  return (await result.json<{ id: unknown }>()).data.map(({ id }) => id);
}

async function timed<Step>(times: number[], steps: Step[], work: (step: Step) => Promise<unknown[]>): Promise<string> {
  const [start, ids] = [performance.now(), [] as unknown[]];
  for (const step of steps) ids.push(await work(step));
  times.push(performance.now() - start);
  return String(ids);
}

try {
  await client.command({
    query: `create table flights (id UInt32, date DateTime('UTC'), delay Int16, distance Int16,
      origin LowCardinality(String), destination LowCardinality(String)) engine = MergeTree order by id`,
  });
  const lines: string[][] = [];
  const medians = new Map(cases.map(([name]) => [name, new Array<number>()]));
  let count = 0;
  for (const size of sizes) {
    while (count < size) {
      const rows = Math.min(3_000_000, size - count);
      await client.command({
        query: `insert into flights select ${count} + rowNumberInAllBlocks() + 1, date, delay, distance, origin, destination
          from (select * from file({file:String}) limit ${rows})`,
        query_params: { file },
      });
      count += rows;
    }
    // A merge in the background would take time from whichever ran beside it.
    await client.command({ query: 'optimize table flights final' });
    for (const [name, queries, statements] of cases) {
      const [ours, theirs]: [number[], number[]] = [[], []];
      for (
        const end = performance.now() + MS_PER_CASE;
        ours.length < 3 || (ours.length < 60 && performance.now() < end);
      ) {
        if ((await timed(ours, queries, ask)) !== (await timed(theirs, statements, askByHand)))
          throw new Error(`Other rows for the ${name}.`);
      }
      const [mine, byHand] = [median(ours)!, median(theirs)!];
      medians.get(name)!.push(mine);
      lines.push([
        name,
        size.toLocaleString('en-US'),
        figure(mine),
        figure(byHand),
        `${(mine / byHand).toFixed(2)}×`,
        verdict(mine <= 1.3 * byHand || mine <= byHand + 1),
      ]);
    }
  }
  console.log(
    markdownTable(['ms', 'rows', '`sqlSource`', 'by hand', 'ratio', 'within 1.3× or within 1 ms'], lines),
    '\n',
  );
  const bySize = [...medians].map(([name, times]) => [
    name,
    ...times.map((time) => `${figure(time)} (${(time / times[0]!).toFixed(1)}×)`),
  ]);
  console.log(markdownTable(['ms against rows', ...sizes.map((size) => size.toLocaleString('en-US'))], bySize));
} finally {
  await remove();
}
