import { readFileSync } from 'node:fs';
import { exportCsv, importRows } from 'colonnade/files';
import { httpSource } from 'colonnade/query';
import { describe, expect, it, onTestFinished } from 'vitest';
import { serveAdmin } from '../scripts/serveAdmin.ts';
import { readRows, summarize, unpack } from './admin.ts';
import { everyRelease } from './Release.ts';

describe.each(await everyRelease())('the files of $version', ({ app: { columns, rows }, path, read }) => {
  const csv = readFileSync(path('raw.csv'));
  const cellsOf = (row: unknown) => Object.fromEntries(columns.map(({ id, get }) => [id, get(row) ?? null]));

  it.each(['en-US', 'de-DE'])('imports every cell of its raw CSV in %s', async (locale) => {
    const result = await importRows(columns, new Blob([csv]), { locale, timeZone: 'Asia/Tokyo' });
    expect(result).toMatchObject({ issues: [], unknownColumns: [] });
    expect(result.rows.map(cellsOf)).toEqual(rows.map(cellsOf));
  });

  it('exports the same raw CSV', async () => {
    const file = await exportCsv(columns, rows, { values: 'raw', include: columns.map(({ id }) => id) });
    expect(Buffer.from(await file.arrayBuffer()).toString()).toBe(csv.toString());
  });

  it('opens its admin database with every row and edit, and saves to it', async () => {
    const { tables, invoices } = read('admin');
    const build = await serveAdmin({ withPages: false });
    onTestFinished(build.close);
    unpack(readFileSync(path('admin.tar.br')), build.dataDir);
    const { url } = await build.start();
    const numbered = (number: string) => readRows(url, 'invoices', `number.eq=${number}`);

    for (const [number, expected] of Object.entries(invoices)) {
      expect(await numbered(number), `invoice ${number}`).toMatchObject(expected);
    }
    for (const [table, expected] of Object.entries(tables)) {
      expect(summarize(await readRows(url, table), expected.fields), `the table ${table}`).toEqual(expected);
    }

    const [model] = await numbered(Object.keys(invoices)[0]!);
    const added = [{ id: 'later', row: { ...model, number: 'LATER-1' } }];
    await httpSource(`${url}api/invoices`).save({ key: 'later', added, edited: [], deleted: [] });
    expect(await numbered('LATER-1')).toHaveLength(1);
  });
});
