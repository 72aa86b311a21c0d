import { columnsFor, defineEnum } from 'colonnade/columns';
import { queryRows } from 'colonnade/query';
import { sqlSetup, sqlSource } from 'colonnade/server';
import { sql } from 'kysely';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { served } from '../samples/served';
import { isRealPostgres, testDatabase } from '../samples/testDatabase';

const names = ['Zoë', 'Ärger', 'apple', 'Straße', 'ØRSTED', 'item 10', 'item 9', 'İzmir'];
const db = await testDatabase([
  'create table words (id int primary key, name text, tags text[])',
  ...names.map((name, id) => `insert into words values (${id}, '${name}', '{${id === 1 ? 'e' : ''}}')`),
]);
afterAll(() => db.destroy());

const col = columnsFor();
const columns = [col.text('name'), col.enumList('tags', defineEnum({ e: 'Été' }))];
const rows = names.map((name, id) => ({ id, name, tags: id === 1 ? ['e'] : [] }));

const ask = (query, options) =>
  db
    .transaction()
    .setAccessMode('read only')
    .execute((trx) => sqlSource(trx.selectFrom('words'), columns, options)(query));
const sorted = async (options) => (await ask({ sort: [{ id: 'name' }] }, options)).rows.map(({ name }) => name);

it.each(['zoe', 'ARGER', 'strasse', 'orsted', 'izmir', 'ete'])('finds %s as in memory', async (search) => {
  const expected = queryRows(columns, rows, { search }).rows;
  expect(expected).toHaveLength(1);
  expect((await ask({ search })).rows).toEqual(expected);
});

it('sorts by the language, though digits sort as text', async () => {
  expect(await sorted()).toEqual(['apple', 'Ärger', 'item 10', 'item 9', 'İzmir', 'ØRSTED', 'Straße', 'Zoë']);
  // PGlite has only the root collation's data.
  expect((await sorted({ locale: 'sv' })).slice(-2)).toEqual(isRealPostgres ? ['Ärger', 'ØRSTED'] : ['Straße', 'Zoë']);
});

it.runIf(isRealPostgres).each(['LATIN1', 'SQL_ASCII'])('searches a database in %s as in memory', async (encoding) => {
  const cities = ['München', 'Århus', 'Straße', 'Lyon 2'].map((name, id) => ({ id, name }));
  const values = cities.map(({ id, name }) => `(${id}, '${name}')`).join();
  const old = await testDatabase(
    ['create table words (id int, name text)', `insert into words values ${values}`],
    encoding,
  );
  onTestFinished(() => old.destroy());
  const { ask: query } = served({ source: sqlSource(old.selectFrom('words'), [columns[0]]) });
  const starts = (value) => ({ filters: [{ id: 'name', op: 'startsWith', value }] });
  const searches = ['MÜNCHEN', 'arhus', 'strasse', 'ße', 's', '2', '東京', '€'].map((search) => ({ search }));
  for (const asked of [...searches, starts('år'), starts('hus')])
    expect((await query(asked)).rows).toEqual(queryRows(columns.slice(0, 1), cities, asked).rows);
  const outcome = await query({ filters: [{ id: 'name', op: 'eq', value: 'Łódź' }] }).catch(({ status }) => status);
  expect(outcome.rows ?? outcome).toEqual(encoding === 'LATIN1' ? 400 : []);
});

it('uses the set-up as soon as it is there', async () => {
  for (const statement of sqlSetup()) await sql.raw(statement).execute(db);
  expect((await sorted()).slice(2, 4)).toEqual(['item 9', 'item 10']);
});
