import { columnsFor, defineEnum, defineValueType } from 'colonnade/columns';
import { sql } from 'kysely';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { scratchSchema } from '../samples/scratchSchema';
import { edit } from '../samples/served';

const { db, run, open } = await scratchSchema();
afterAll(() => db.destroy());
beforeEach(() => run('drop table if exists items cascade', 'truncate colonnade_saves'));

const col = columnsFor();
const [id, name] = [col.number('id'), col.text('name')];
const summary = (issues) => issues.map((issue) => [issue.id, issue.code]);
const items = (columns, ...rows) =>
  run(`create table items (id int primary key, ${columns})`, `insert into items values (${rows.join('), (')})`);
const trigger = (when, body) =>
  run(
    `create or replace function act() returns trigger language plpgsql as $$ begin ${body} end $$`,
    `create trigger act ${when} on items for each row execute function act()`,
  );

describe('a trigger', () => {
  beforeEach(() => items('name text, amount numeric(6, 2), gone boolean', `1, 'a', 10, false`, `2, 'b', 20, false`));

  it.each(['', `using errcode = 'ZZ001'`, `using errcode = 'check_violation'`])(
    'that raises is heard on each row %s',
    async (how) => {
      await trigger('before insert or update or delete', `raise 'The period is closed' ${how};`);
      const changes = { deleted: [1], edited: [edit(2, 'name', 'b', 'c')], added: [{ id: 'new', row: { id: 3 } }] };
      expect(await open('items', [id, name]).save(changes)).toEqual(
        [1, 2, 'new'].map((at) => ({ id: at, code: 'refused', message: 'The period is closed' })),
      );
    },
  );

  it('that drops a write in silence is found out', async () => {
    await trigger('before insert or update or delete', 'return null;');
    const changes = { deleted: [1], edited: [edit(2, 'name', 'b', 'c')], added: [{ id: 'new', row: { id: 3 } }] };
    expect(summary(await open('items', [id, name]).save(changes))).toEqual(
      [1, 2, 'new'].map((at) => [at, 'notAllowed']),
    );
  });

  it("that puts a cell's old value back is found out, and rounding is not taken for it", async () => {
    await trigger('before update', 'new.name = old.name; return new;');
    const { save } = open('items', [name, col.number('amount')]);
    const fields = { name: { from: 'a', to: 'z' }, amount: { from: 10, to: 10.001 } };
    expect(await save({ edited: [{ id: 1, fields }] })).toEqual([
      { id: 1, column: 'name', code: 'notAllowed', message: 'Name cannot be changed' },
    ]);
    expect(await save({ edited: [edit(1, 'amount', 10, 10.001)] })).toEqual([]);
  });

  it('may tidy a value, and may delete by marking the row', async () => {
    await trigger(
      'before update or delete',
      `if tg_op = 'UPDATE' then new.name = upper(new.name); return new; end if;
      update items set gone = true where id = old.id; return null;`,
    );
    const { save, ask } = open('items', [name], { base: db.selectFrom('items').where('gone', '=', false) });
    expect(await save({ deleted: [1], edited: [edit(2, 'name', 'b', 'c')] })).toEqual([]);
    expect((await ask()).rows).toEqual([{ id: 2, name: 'C' }]);
  });

  it.each([
    [2, []],
    [99, 500],
  ])('that fails %i times for its timing is tried again, within a bound', async (failures, outcome) => {
    await run('drop sequence if exists tries', 'create sequence tries');
    await trigger(
      'before update',
      `if nextval('tries') <= ${failures} then raise 'busy' using errcode = (array['40001', '40P01'])[currval('tries') % 2 + 1]; end if; return new;`,
    );
    const saving = open('items', [name]).save({ edited: [edit(1, 'name', 'a', 'z')] });
    expect(await saving.catch(({ status }) => status)).toEqual(outcome);
    expect(await run('select last_value::int from tries')).toEqual([[Math.min(failures + 1, 6)]]);
  });
});

describe('constraints', () => {
  it('are all reported, each on its cell, and nothing is stored', async () => {
    await run('drop domain if exists positive', 'create domain positive as int check (value > 0)');
    await items('name text unique, size positive', `1, 'a', 1`, `2, 'b', 1`, `3, 'c', 1`, `4, 'd', 1`);
    const edited = [edit(1, 'name', 'a', 'b'), edit(2, 'size', 1, 0), edit(3, 'size', 1, 7), edit(4, 'size', 1, 1e10)];
    expect(await open('items', [name, col.number('size')]).save({ edited })).toMatchObject([
      { id: 1, column: 'name', code: 'unique' },
      { id: 2, column: 'size', code: 'check' },
      { id: 4, column: 'size', code: 'range' },
    ]);
    expect(await run('select sum(size)::int from items')).toEqual([[4]]);
  });

  it.each(['on delete cascade', 'on delete restrict', ''])('let a parent go with its children %s', async (action) => {
    await items(`parent int references items ${action}`, '1, null', '2, 1', '3, 2', '4, null');
    expect(await open('items', [id]).save({ deleted: [1, 2, 3] })).toEqual([]);
    expect(await run('select id from items')).toEqual([[4]]);
  });

  it('name the cell on a partition, the text that is too long, and a field that is no column', async () => {
    await run(
      'create table items (id int, name varchar(3), size int, note text not null) partition by range (id)',
      'create table first_items partition of items (check (size > 0)) default',
    );
    const columns = [id, name, col.number('size')];
    const added = [
      { id: 'a', row: { id: 1, name: 'long', size: 1 } },
      { id: 'b', row: { id: 2, name: 'b', size: 0 } },
    ];
    expect(await open('items', columns, { save: { fixed: { note: '' } } }).save({ added })).toMatchObject([
      { id: 'a', column: 'name', code: 'range' },
      { id: 'b', column: 'size', code: 'check' },
    ]);
    expect(await open('items', columns).save({ added: [{ id: 'c', row: { id: 3 } }] })).toEqual([
      { id: 'c', code: 'required', message: 'note is required' },
    ]);
  });

  it('tell of an edit to a row that a cascade took away', async () => {
    await items('parent int references items on delete cascade, name text', `1, null, 'a'`, `2, 1, 'b'`);
    const issues = await open('items', [name]).save({ deleted: [1], edited: [edit(2, 'name', 'b', 'c')] });
    expect(summary(issues)).toEqual([[2, 'missingRow']]);
  });

  it('that are deferred allow a swap, and still name the row at fault', async () => {
    await items('name text unique deferrable initially deferred', `1, 'a'`, `2, 'b'`, `3, 'c'`);
    const { save } = open('items', [name]);
    expect(await save({ edited: [edit(1, 'name', 'a', 'b'), edit(2, 'name', 'b', 'a')] })).toEqual([]);
    expect(await save({ edited: [edit(1, 'name', 'b', 'x'), edit(3, 'name', 'c', 'a')] })).toMatchObject([
      { id: 3, column: 'name', code: 'unique' },
    ]);
  });
});

it('clears a column that cannot be null to its empty value', async () => {
  await items(
    `name varchar(9) not null default '', tags text[] not null default '{}', more jsonb not null, code text not null`,
    `1, 'a', '{a}', '["a"]', 'x'`,
  );
  const Tag = defineEnum(['a']);
  const { save } = open('items', [name, col.enumList('tags', Tag), col.enumList('more', Tag), col.text('code')]);
  const fields = { name: { from: 'a', to: null }, tags: { from: ['a'], to: [] }, more: { from: ['a'], to: null } };
  expect(await save({ edited: [{ id: 1, fields }] })).toEqual([]);
  expect(await run('select name, tags::text, more::text from items')).toEqual([['', '{}', '[]']]);
  expect(summary(await save({ edited: [edit(1, 'code', 'x', null)] }))).toEqual([[1, 'required']]);
});

it("takes a custom type's parse that throws as an issue on the cell", async () => {
  await items('link text', `1, null`);
  const link = defineValueType({
    is: (value) => value instanceof URL,
    format: (url) => url.href,
    parse: (text) => ({ ok: true, value: new URL(text) }),
  });
  const changes = { edited: [edit(1, 'link', null, 'no url')], added: [{ id: 'new', row: { id: 2, link: '?' } }] };
  expect(await open('items', [id, col.custom('link', link)]).save(changes)).toMatchObject([
    { id: 'new', column: 'link', code: 'type' },
    { id: 1, column: 'link', code: 'type' },
  ]);
});

describe('jsonb', () => {
  const BIG = '9007199254740993';
  const stored = (color, size) =>
    `{"ids": [{"n": ${BIG}}], "ref": "${BIG}", "rate": 1.50, "size": ${size}, "color": "${color}", "serial": ${BIG}}`;
  const meta = async (at = 1) => (await run(`select meta::text from items where id = ${at}`))[0][0];
  beforeEach(() => items(`meta jsonb default '{"v": 1}'`, `1, '${stored('red', 1)}'`));

  const keys = (writer) =>
    open('items', [id, col.text('color'), col.number('size')], {
      fields: ['meta'],
      sql: { color: sql`meta -> 'color'`, size: sql`meta ->> 'size'` },
      save: { write: { color: writer('color'), size: writer('size') } },
    });
  const patch = (key) => (value) => ({ meta: sql`meta || ${JSON.stringify({ [key]: value })}::text::jsonb` });
  const spread = (key) => (value, row) => ({ meta: { ...row.meta, [key]: value } });
  const asText = (key) => (value, row) => ({ meta: JSON.stringify({ ...row.meta, [key]: value }) });
  const asCast = (key) => (value, row) => ({ meta: sql`${asText(key)(value, row).meta}::text::jsonb` });

  it.each(Object.entries({ patch, spread, asText, asCast }))(
    'keeps two keys written by %s, and every digit',
    async (_, writer) => {
      const fields = { color: { from: 'red', to: 'blue' }, size: { from: 1, to: 2 } };
      expect(await keys(writer).save({ edited: [{ id: 1, fields }] })).toEqual([]);
      expect(await meta()).toBe(stored('blue', 2));
    },
  );

  it('tells of a write that came to null', async () => {
    await run('alter table items alter meta drop default', 'update items set meta = null');
    const changes = { edited: [edit(1, 'size', null, 2)], added: [{ id: 'new', row: { id: 2, size: 3 } }] };
    expect(summary(await keys(patch).save(changes))).toEqual([
      [1, 'range'],
      ['new', 'range'],
    ]);
  });

  it("builds a new row's value from its default and each key", async () => {
    expect(await keys(patch).save({ added: [{ id: 'new', row: { id: 2, color: 'tan', size: 3 } }] })).toEqual([]);
    expect(await meta(2)).toBe('{"v": 1, "size": 3, "color": "tan"}');
  });

  it('is an object after an edit as text, and is not made a string by a slip', async () => {
    const { save } = open('items', [col.text('meta')]);
    const [before, after] = [stored('red', 1), stored('blue', 1)];
    expect(await save({ edited: [edit(1, 'meta', before, after)] })).toEqual([]);
    expect(await save({ edited: [edit(1, 'meta', after, after.slice(1))] })).toMatchObject([
      { column: 'meta', code: 'range' },
    ]);
    expect(await meta()).toBe(after);
  });

  it('gives long numbers as text, and takes them back as numbers, though they have moved', async () => {
    const json = defineValueType({ format: JSON.stringify, parse: (text) => ({ ok: true, value: JSON.parse(text) }) });
    const { ask, save } = open('items', [col.custom('meta', json)]);
    const [{ meta: from }] = (await ask()).rows;
    expect(from).toMatchObject({ serial: BIG, rate: 1.5 });
    expect(await save({ edited: [edit(1, 'meta', from, { ...from, ids: [7, ...from.ids] })] })).toEqual([]);
    expect(await meta()).toBe(stored('red', 1).replace('[', '[7, '));
  });
});
