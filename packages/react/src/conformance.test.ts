// Takes every built-in type through each link of the chain that needs no browser. conformance.test.tsx has the others.
import { PGlite } from '@electric-sql/pglite';
import { columnsFor, extendColumns, formatCell, inferColumns, parseCell, validateRow } from 'colonnade/columns';
import { exportCsv, exportXlsx, importRows } from 'colonnade/files';
import { decodeQuery, encodeQuery, httpSource, queryRows } from 'colonnade/query';
import { createHandler, createSavesTable, sqlSetup, sqlSource } from 'colonnade/server';
import { Table } from 'colonnade/static';
import { strFromU8, unzipSync } from 'fflate';
import { Kysely, PGliteDialect, sql } from 'kysely';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { builtInTypes, rowsOf } from './samples/builtInTypes';

const LOCALES =
  'en-US en-GB de-DE de-CH fr-FR fr-CA es-ES pt-BR fi-FI da-DK tr-TR ru-RU ar-EG fa-IR he-IL hi-IN bn-BD th-TH vi-VN ja-JP ko-KR zh-CN zh-TW'.split(
    ' ',
  );
const ctx = { locale: 'en-US', timeZone: 'UTC' };
const db = new Kysely({ dialect: new PGliteDialect({ pglite: new PGlite() }) });
beforeAll(async () => {
  for (const statement of sqlSetup()) await sql.raw(statement).execute(db);
  await createSavesTable(db);
});
afterAll(() => db.destroy());

it('has a sample for each of the builder’s types', () => {
  expect(Object.keys(builtInTypes)).toEqual(
    expect.arrayContaining(Object.keys(columnsFor()).filter((name) => name !== 'custom')),
  );
});

describe.each(Object.entries(builtInTypes))('%s', (name, sample) => {
  const { values, shown, word, sqlType, inSheet, sum } = sample;
  const [column] = extendColumns([sample.column], { it: { total: sum === undefined ? 'count' : 'sum' } });
  const columns = [columnsFor().number('id', { omit: ['search'] }), column];
  const rows = rowsOf(sample);
  const filled = values.filter((value) => value !== null);
  const operand = [values[1]].flat()[0];

  it('shows its text, and reads it back in every locale', () => {
    expect(formatCell(column, { it: values[1] }, ctx).replace('\u202f', ' ')).toBe(shown);
    for (const locale of LOCALES) {
      for (const value of filled) {
        const text = formatCell(column, { it: value }, { ...ctx, locale });
        expect(parseCell(column, text, { ...ctx, locale }), `${text} in ${locale}`).toEqual({ ok: true, value });
      }
    }
    expect(rows.flatMap((row) => validateRow(columns, row))).toEqual([]);
  });

  const handler = createHandler({
    source: sqlSource(db.selectFrom(name), columns),
    save: { db, table: name, user: 1, add: true },
  });
  const client = httpSource('http://shop.test/', { ...ctx, fetch: (url, init) => handler(new Request(url, init)) });
  beforeAll(async () => {
    await sql.raw(`create table "${name}" (id integer primary key, it ${sqlType})`).execute(db);
    await client.save({
      key: name,
      added: rows.map((row) => ({ id: `${name}${row.id}`, row })),
      edited: [],
      deleted: [],
    });
  });

  describe.each([
    [
      'memory',
      (query) =>
        queryRows(
          columns,
          rows.toSorted((a, b) => a.id - b.id),
          query,
          ctx,
        ),
    ],
    ['SQL', (query) => client(query, {})],
  ])('in %s', (_, ask) => {
    const ids = async (query) => (await ask(query)).rows.map(({ id }) => id);

    it('gives each value back', async () => {
      const { rows: found, unserved } = await ask({});
      expect(found.map((row) => formatCell(column, row, ctx))).toEqual(
        [...values, null].map((it) => formatCell(column, { it }, ctx)),
      );
      expect(found.map((row) => typeof row.it)).toEqual([...values, null].map((value) => typeof value));
      expect(unserved).toBeUndefined();
    });

    it('sorts, with blanks last', async () => {
      expect(await ids({ sort: [{ id: 'it' }] })).toEqual([1, 2, 3, 4]);
      expect(await ids({ sort: [{ id: 'it', desc: true }] })).toEqual(
        filled.length === 3 ? [3, 2, 1, 4] : [2, 1, 3, 4],
      );
    });

    it('filters, also from a link', async () => {
      const only = decodeQuery(columns, encodeQuery({ filters: [{ id: 'it', op: 'eq', value: operand }] }));
      expect(only.filters[0].value).toEqual(operand);
      expect(await ids(only)).toEqual([2]);
      expect(await ids({ filters: [{ id: 'it', op: 'notIn', value: [operand] }] })).toEqual([1, 3, 4]);
      expect(await ids({ filters: [{ id: 'it', op: 'notEmpty' }] })).toHaveLength(filled.length);
    });

    it('is searched', async () => {
      expect(await ids({ search: word ?? shown })).toEqual(word ? [2] : []);
    });

    it('has a total', async () => {
      expect((await ask({ totals: ['it'] })).totals.it).toEqual([{ value: sum ?? filled.length }]);
    });
  });

  it.each([
    ['CSV', (locale) => exportCsv(columns, rows, { ...ctx, locale })],
    ['raw CSV', (locale) => exportCsv(columns, rows, { ...ctx, locale, values: 'raw' })],
    ['a workbook', (locale) => exportXlsx(columns, rows, { ...ctx, locale })],
  ])('goes to %s and back', async (_, write) => {
    for (const locale of ['en-US', 'de-DE', 'ja-JP']) {
      expect(await importRows(columns, await write(locale), { ...ctx, locale })).toEqual({
        rows,
        issues: [],
        unknownColumns: [],
      });
    }
  });

  it('is a real cell in a workbook', async () => {
    const file = await exportXlsx([column], [{ it: values[1] }], ctx);
    const xml = strFromU8(unzipSync(new Uint8Array(await file.arrayBuffer()))['xl/worksheets/sheet1.xml']);
    const [, type, text] = /<c r="A2"[^>]*?(?: t="(\w+)")?>(?:<is><t>|<v>)([^<]*)/.exec(xml);
    expect(type === 'b' ? text === '1' : type ? text.replaceAll('&quot;', '"') : Number(text)).toBe(inSheet);
  });

  it('shows in a Table', () => {
    const html = renderToStaticMarkup(
      createElement(Table, { columns: [sample.column], rows: [{ it: values[1] }], ...ctx }),
    );
    const text = /<tbody>.*/
      .exec(html)[0]
      .replace(/<img[^>]*src="([^"]*)"[^>]*>/, '$1')
      .replace(/<[^>]*>/g, '');
    expect(text.replace('\u202f', ' ')).toBe(name === 'tags' ? 'late paid, in part' : shown);
  });

  it('is inferred only where that is safe', () => {
    expect(inferColumns(rows)[1].type.name).toBe(sample.inferred);
  });
});

it('writes a size to CSV in full where its text would round it', async () => {
  const columns = [columnsFor().bytes('size')];
  const rows = [1_234_567, 1_500_000].map((size) => ({ size }));
  expect((await importRows(columns, await exportCsv(columns, rows, ctx), ctx)).rows).toEqual(rows);
});
