import { columnsFor, defineEnum, defineValueType } from 'colonnade/columns';
import { queryRows } from 'colonnade/query';
import { SqlSetupError, sqlSetup, sqlSource } from 'colonnade/server';
import { CamelCasePlugin, ParseJSONResultsPlugin, sql } from 'kysely';
import { afterAll, describe, expect, it } from 'vitest';
import { scratchSchema } from '../samples/scratchSchema';
import { edit } from '../samples/served';

const { db, run, open } = await scratchSchema([
  ...sqlSetup(),
  'create extension citext',
  `create type mood as enum ('low', 'it''s "so\\so"', 'high')`,
  'create domain temper as mood',
  'create domain price as numeric(8, 2) check (value >= 0)',
  'create domain sale_price as price',
  'create domain document as jsonb',
]);
afterAll(() => db.destroy());

const col = columnsFor();
const Mood = defineEnum(['low', 'high', 'retired']);
const clock = defineValueType({ kind: 'time', format: String, parse: (value) => ({ ok: true, value }) });
const number = col.number('v', { total: 'sum' });
const [text, flag, day, instant] = [
  col.text('v'),
  col.boolean('v'),
  col.date('v', { total: 'max' }),
  col.dateTime('v'),
];
const [mood, moods] = [col.enum('v', Mood), col.enumList('v', Mood)];
const [EARLY, LATE] = ['2024-03-01T10:00:00.000Z', '2024-03-02T00:30:00.000Z'];

let tables = 0;
/** A table with a row for each value, and one for null. */
async function tableOf(type, values) {
  const name = `t${++tables}`;
  await run(`create table ${name} (id int primary key, v ${type})`);
  for (const [id, value] of [...values, null].entries())
    await sql`insert into ${sql.id(name)} values (${id}, ${value}::text::${sql.raw(type)})`.execute(db);
  return name;
}
const idsOf = ({ rows }) => rows.map(({ id }) => id);
const where = (op, value) => ({ filters: [{ id: 'v', op, value }] });

describe.each(
  [
    [number, 'money', ['10.50', '9.25'], [10.5, 9.25]],
    [number, 'real', ['0.7', '0.1'], [0.7, 0.1]],
    [number, 'sale_price', ['10.50', '9.25'], [10.5, 9.25]],
    [number, 'text', ['10.50', '9.25'], [10.5, 9.25]],
    [number, 'jsonb', ['10.5', '9.25'], [10.5, 9.25]],
    [flag, 'smallint', ['-1', '0'], [true, false]],
    [flag, 'char(1)', ['Y', 'N'], [true, false]],
    [flag, 'bit(1)', ['1', '0'], [true, false]],
    [flag, 'json', ['true', 'false'], [true, false]],
    [day, 'timestamp', ['2024-03-02 00:00', '2024-03-01 23:59:59.999999'], ['2024-03-02', '2024-03-01']],
    [day, 'timestamptz', ['2024-03-02 08:00', '2024-03-01 12:00'], ['2024-03-02', '2024-03-01']],
    [day, 'varchar(30)', ['2024-03-02', '2024-03-01 12:00'], ['2024-03-02', '2024-03-01']],
    [instant, 'timestamp(3)', ['2024-03-02 00:30', '2024-03-01 10:00'], [LATE, EARLY]],
    [instant, 'bigint', [LATE, EARLY].map((it) => String(Date.parse(it))), [LATE, EARLY]],
    [instant, 'text', ['2024-03-01T09:30:00-15:00', '2024-03-01 10:00'], [LATE, EARLY]],
    [col.custom('v', clock), 'text', ['18:00', '09:30:15'], ['18:00:00', '09:30:15']],
    [mood, 'mood', ['high', 'low'], ['high', 'low']],
    [mood, 'temper', ['high', 'low'], ['high', 'low']],
    [mood, 'jsonb', ['"high"', '"low"'], ['high', 'low']],
    [col.enum('v', defineEnum([1, 2, 70_000])), 'smallint', ['2', '1'], [2, 1]],
    [col.enum('v', defineEnum([1, 2])), 'numeric(3, 1)', ['2', '1'], [2, 1]],
    [moods, 'mood[]', ['{high}', '{low,high}'], [['high'], ['low', 'high']]],
    [moods, 'document', ['["high"]', '["low"]'], [['high'], ['low']]],
    [text, 'mood', ['low', 'high'], ['low', 'high']],
    [text, 'char(5)', ['b', 'a'], ['b', 'a']],
    [text, 'document', ['"b"', '"[a"'], ['b', '[a']],
  ].map(([column, type, stored, values]) => ({ kind: column.type.kind, column, type, stored, values })),
)('$kind over $type', ({ column, type, stored, values }) => {
  it('answers as rows in memory do', async () => {
    const source = sqlSource(db.selectFrom(await tableOf(type, stored)), [column]);
    const rows = [...values, null].map((v, id) => ({ id, v }));
    const value = [values[1]].flat()[0];
    const many = [value, ...Array(60).fill([values[0]].flat()[0])];
    const summaries = { counts: ['v'], totals: column.total ? ['v'] : [] };
    const ranges = column.type.filter === 'range' ? [where('between', [value, value])] : [];
    const queries = [where('eq', value), where('notIn', many), where('empty'), ...ranges];
    if (column.type.kind !== 'time') queries.push({ search: 'hi' }, { search: '9' }, { search: 'retired' });
    for (const query of [{}, { sort: [{ id: 'v' }] }, ...queries]) {
      const { total, totals, counts, ...expected } = queryRows([column], rows, { ...query, ...summaries });
      expect(await source({ ...query, ...summaries })).toMatchObject({ rows: expected.rows, total, totals, counts });
    }
    const { next } = await source({ sort: [{ id: 'v' }], limit: 1 });
    expect(idsOf(await source({ sort: [{ id: 'v' }], after: next }))).toEqual([0, 2]);
  });

  it('is saved', async () => {
    const { save, ask } = open(await tableOf(type, stored), [col.number('id'), column]);
    const edited = [edit(0, 'v', values[0], null), edit(1, 'v', values[1], values[0])];
    expect(await save({ edited, added: [{ id: 'new', row: { id: 3, v: values[0] } }] })).toEqual([]);
    expect((await ask()).rows.map(({ v }) => v)).toEqual([null, values[0], null, values[0]]);
  });
});

it.each(
  [
    [number, 'interval'],
    [number, 'date'],
    [flag, 'timestamp without time zone'],
    [day, 'integer'],
    [instant, 'date'],
    [instant, 'integer'],
    [mood, 'text[]'],
    [moods, 'text'],
  ].map(([column, type]) => [column.type.name, type, column]),
)('refuses %s over %s, and names both', async (name, type, column) => {
  const reply = sqlSource(db.selectFrom(await tableOf(type, [])), [column])({});
  await expect(reply).rejects.toThrow(SqlSetupError);
  await expect(reply).rejects.toThrow(`"v" is declared as ${name}, but in the database it is ${type}.`);
});

it('shows text that is not of its kind as it is, and compares it as a blank', async () => {
  const source = sqlSource(db.selectFrom(await tableOf('text', ['n/a', '10', '', '9'])), [number]);
  const { rows, totals } = await source({ sort: [{ id: 'v' }], totals: ['v'] });
  expect([rows.map(({ v }) => v), totals]).toEqual([[9, 10, 'n/a', null, null], { v: [{ value: 19 }] }]);
});

it('spells a flag as the rest of its column does', async () => {
  const table = await tableOf('text', ['Yes', 'No']);
  await open(table, [flag]).save({ edited: [edit(2, 'v', null, false)] });
  expect(await run(`select v from ${table} where id = 2`)).toEqual([['No']]);
});

it('orders and compares intervals as lengths of time', async () => {
  const source = sqlSource(db.selectFrom(await tableOf('interval', ['1 mon', '2 days', '24:00', '3:00'])), [text]);
  const sort = [{ id: 'v' }];
  const first = await source({ sort, limit: 2 });
  expect([idsOf(first), idsOf(await source({ sort, after: first.next }))]).toEqual([
    [3, 2],
    [1, 0, 4],
  ]);
  expect(idsOf(await source(where('in', ['1 day', 'soon', '1 day 1 day'])))).toEqual([2]);
  expect(idsOf(await source(where('between', ['4 hours', '3 days'])))).toEqual([1, 2]);
  await expect(source(where('between', ['soon', null]))).rejects.toThrow('not one of intervals');
});

it('holds citext equal whatever its case', async () => {
  const source = sqlSource(db.selectFrom(await tableOf('citext', ['Ada', 'ADA', 'Bo'])), [text]);
  expect(idsOf(await source(where('eq', 'ada')))).toEqual([0, 1]);
  expect(idsOf(await source(where('notIn', ['ada', 'x'])))).toEqual([2, 3]);
  expect((await source({ counts: ['v'] })).counts.v.map(({ count }) => count)).toEqual([2, 1, 1]);
});

it('compares a real with a number that no real can hold', async () => {
  const source = sqlSource(db.selectFrom(await tableOf('real', ['0.1'])), [number]);
  expect(idsOf(await source(where('between', [1e-60, 1e60])))).toEqual([0]);
});

it('searches 19 words in an enum of 3,500 options, and takes 100 long lists', async () => {
  const words = 'abcdefghijklmnopqrs'.split('');
  const codes = Array.from({ length: 3500 }, (_, at) => `${words.join('')}${at}`);
  const source = sqlSource(db.selectFrom(await tableOf('text', [codes[7], 'x'])), [col.enum('v', defineEnum(codes))]);
  expect(idsOf(await source({ search: words.join(' ') }))).toEqual([0]);
  const instants = Array.from({ length: 1000 }, (_, at) => new Date(Date.parse(EARLY) + at).toISOString());
  const filters = Array(100).fill({ id: 'v', op: 'in', value: instants });
  expect(
    idsOf(await sqlSource(db.selectFrom(await tableOf('timestamptz', [LATE, EARLY])), [instant])({ filters })),
  ).toEqual([1]);
});

describe('what was learnt', () => {
  const counting = (statements) => ({
    transformQuery: ({ node }) => node,
    transformResult: async ({ result }) => (statements.push(1), result),
  });

  it('is not asked again by the next source', async () => {
    const [table, statements] = [await tableOf('temper', ['low']), []];
    const ask = () => sqlSource(db.selectFrom(table).withPlugin(counting(statements)), [mood])({ search: 'low' });
    await ask();
    statements.length = 0;
    await ask();
    expect(statements).toHaveLength(1);
  });

  it.each([
    ['finds nothing', day, 'date', '2024-03-01', `timestamp using v + time '10:00'`],
    ['fails', number, 'numeric', 5, 'money'],
  ])(
    'is dropped when a migration has changed the type, and the old statement %s',
    async (_, column, type, value, next) => {
      const table = await tableOf(type, [String(value)]);
      const source = sqlSource(db.selectFrom(table), [column]);
      await source({});
      await run(`alter table ${table} alter v type ${next}`);
      expect((await source(where('eq', value))).rows).toEqual([{ id: 0, v: value }]);
    },
  );

  it('is dropped when an enum gains a value', async () => {
    await run(`create type stage as enum ('low')`);
    const table = await tableOf('stage', ['low']);
    const source = sqlSource(db.selectFrom(table), [mood]);
    await source({});
    await run(`alter type stage add value 'high'`, `update ${table} set v = 'high' where id = 1`);
    expect(idsOf(await source(where('in', ['low', 'high'])))).toEqual([0, 1]);
  });
});

describe.each([
  ['ParseJSONResultsPlugin', new ParseJSONResultsPlugin()],
  ['CamelCasePlugin', new CamelCasePlugin({ underscoreBeforeDigits: true })],
  [
    'a plugin that makes dates and numbers of text',
    {
      transformQuery: ({ node }) => node,
      async transformResult({ result }) {
        const revive = (_, it) => (/^\d{4}-/.test(it) ? new Date(it) : /^\d+$/.test(it) ? Number(it) : it);
        return { ...result, rows: JSON.parse(JSON.stringify(result.rows), revive) };
      },
    },
  ],
])('with %s', (_, plugin) => {
  it('text stays text, read and saved', async () => {
    const table = 'things';
    await run(
      'truncate colonnade_saves',
      'drop table if exists things',
      `create table ${table} (id text primary key, v text, tags text[], meta jsonb)`,
      `insert into ${table} values ('007', '[1]', '{low}', '{"due_on": 1}')`,
    );
    const app = db.withPlugin(plugin);
    const columns = [col.text('id'), text, col.enumList('tags', Mood)];
    const { ask, save } = open(table, columns, { base: app.selectFrom(table), fields: ['meta'], save: { db: app } });
    const added = [{ id: 'new', row: { id: '{}', v: '2024-01-01', tags: ['high'] } }];
    expect(await save({ edited: [edit('007', 'v', '[1]', '[2]')], added })).toEqual([]);
    expect(await save({ added })).toEqual([]);
    expect((await ask({ sort: [{ id: 'v' }] })).rows).toEqual([
      { id: '007', v: '[2]', tags: ['low'], meta: { due_on: 1 } },
      { ...added[0].row, meta: null },
    ]);
  });
});
