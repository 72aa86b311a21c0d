// node measureClickHouse.js CHDB_FOLDER PARQUET_FILE ROWS…
import { deepStrictEqual } from 'node:assert';
import { argv } from 'node:process';
import type { Query } from 'colonnade/query';
import { sqlSource } from 'colonnade/server';
import { clickhouse, clickhouseDriver } from 'colonnade/server/clickhouse';
import { Kysely } from 'kysely';
import { openChdb } from '../../../../scripts/installChdb.ts';
import { columns, ctx } from '../server/flightsTable.ts';
import { timeTask, timingsTable, type Timing } from '../server/sideBySide.ts';

const [folder, file, ...given] = argv.slice(2);
const sizes = given.map(Number).toSorted((a, b) => a - b);
const { client, remove } = openChdb(folder);
const db = new Kysely<{ flights: object }>({ dialect: clickhouseDriver(client) });
const source = sqlSource(db.selectFrom('flights'), columns, { ...ctx, dialect: clickhouse() });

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

async function inTurn<Step>(steps: Step[], work: (step: Step) => Promise<unknown[]>): Promise<unknown[][]> {
  const ids: unknown[][] = [];
  for (const step of steps) ids.push(await work(step));
  return ids;
}

try {
  await client.command({
    query: `create table flights (id UInt32, date DateTime('UTC'), delay Int16, distance Int16,
      origin LowCardinality(String), destination LowCardinality(String)) engine = MergeTree order by id`,
  });
  const timings: Timing[] = [];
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
      const timing = await timeTask({
        name: `${name}, ${size.toLocaleString('en-US')} rows`,
        ours: () => inTurn(queries, ask),
        byHand: () => inTurn(statements, askByHand),
        check: (ours, byHand) => deepStrictEqual(ours, byHand, `Other rows for the ${name}.`),
      });
      timings.push(timing);
    }
  }
  console.log(timingsTable(timings));
} finally {
  await remove();
}
