import { columnsFor } from 'colonnade/columns';
import { queryRows, type Query } from 'colonnade/query';
import { sqlSource } from 'colonnade/server';
import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { served } from '../samples/served';
import type { Engine } from './Harness';

const TEXTS = [
  "'",
  "''",
  '"',
  '`',
  '\\',
  "\\'",
  'a\\',
  '%',
  '_',
  'axb',
  '?',
  '$1',
  '{p0:String}',
  "'; drop table notes; --",
  '[1]',
  'null',
];
const [TABLE, NAME] = ['odd "notes`', 'it\'s a "b` \\ %_'];

export async function hostileText(engine: Engine) {
  const { db, dialect } = engine;
  const quoted = (name: string) => sql.id(name).compile(db).sql;
  await sql.raw(engine.notes(quoted(TABLE), quoted(NAME))).execute(db);
  const rows = TEXTS.map((text, id) => ({ id, text }));
  const stored = [1, 2].flatMap((tenant) =>
    rows.map(({ id, text }) => ({ id: id + (tenant - 1) * 100, tenant, [NAME]: text })),
  );
  await engine.insert(db, TABLE, stored);
  const columns = [columnsFor<(typeof rows)[number]>().text('text')];
  const source = sqlSource(db.selectFrom(TABLE).where('tenant', '=', 1), columns, { dialect, sql: { text: NAME } });

  it.each([...TEXTS, '\0', 'a\0b'])('takes %j as text, within the tenant', async (value) => {
    const asked: Query[] = [
      { search: value },
      ...(['eq', 'ne', 'contains', 'startsWith'] as const).map((op) => ({ filters: [{ id: 'text', op, value }] })),
      { filters: [{ id: 'text', op: 'in', value: [value, '%'] }] },
      { groupBy: [{ id: 'text' }], inGroup: [value] },
    ];
    for (const query of asked) expect((await source(query)).rows).toEqual(queryRows(columns, rows, query).rows);
  });

  it("counts, groups and exports only the tenant's rows", async () => {
    const { ask, download } = served({ source });
    expect(await ask({ groupBy: [{ id: 'text' }] })).toMatchObject({ total: rows.length, groupCount: rows.length });
    const file = await download({ filters: [{ id: 'text', op: 'in', value: ['"', 'a\\'] }] });
    expect((await file.text()).split('\r\n').slice(1)).toEqual(['""""', 'a\\', '']);
  });
}
