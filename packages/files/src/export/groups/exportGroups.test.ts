import { columnsFor, extendColumns } from 'colonnade/columns';
import { exportXlsx, importRows } from 'colonnade/files';
import { queryRows } from 'colonnade/query';
import ExcelJS from 'exceljs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { exportGroups, exportTree } from '../../internal';
import { saleColumns, sales, sampleWalk, us, type Sale } from './sampleWalk';

const shown = saleColumns.slice(0, 3);
const groupBy = [{ id: 'region' }, { id: 'day', by: 'year' }] as const;
const options = { ...us, totals: true };

async function open(file: Promise<Blob>) {
  const bytes = await (await file).arrayBuffer();
  const sheet = (await new ExcelJS.Workbook().xlsx.load(bytes)).worksheets[0]!;
  const rows = sheet.getRows(1, sheet.rowCount)!;
  const values = rows.map((row) => Array.from({ length: sheet.columnCount }, (_, at) => row.getCell(at + 1).value));
  return { sheet, rows, values, xml: strFromU8(unzipSync(new Uint8Array(bytes))['xl/worksheets/sheet1.xml']!) };
}
const linesOf = async (file: Promise<Blob>) => (await (await file).text()).trimEnd().split('\r\n');

it('writes each group above its rows, in an outline that keeps closed groups', async () => {
  const done: number[] = [];
  const walk = sampleWalk({ groupBy }, ['=East']);
  const { sheet, rows, values, xml } = await open(
    exportGroups('xlsx', shown, walk, { ...options, onProgress: (count) => done.push(count) }),
  );
  expect(values).toEqual([
    ['[Region / Day]', 'Item', 'Amount', 'Size'],
    ['=East (1)', null, 20, 2],
    ['2024 (1)', null, 20, 2],
    [null, 'b', 20, 2],
    ['West (3)', null, 80.5, 4],
    ['2023 (1)', null, 30.5, 9],
    [null, 'c', 30.5, 9],
    ['2024 (2)', null, 50, 2.5],
    [null, 'a', 10, 1],
    [null, 'd', 40, 4],
    ['Total (4)', null, 100.5, 3],
  ]);
  expect(rows.map((row) => row.outlineLevel).join('')).toBe('00120121220');
  expect(rows.filter((row) => row.hidden).map((row) => row.number)).toEqual([3, 4]);
  expect(xml).toMatch(/summaryBelow="0".*<row r="2" collapsed="1">/s);
  expect([sheet.getCell('A3').alignment.indent, sheet.getCell('C2').numFmt]).toEqual([1, sheet.getCell('C4').numFmt]);
  expect(done.at(-1)).toBe(4);
});

it('gives each currency of a subtotal its own line', async () => {
  const rows = sales.map((sale) => (sale.item === 'd' ? { ...sale, in: 'EUR' } : sale));
  const { sheet, values } = await open(exportGroups('xlsx', shown, sampleWalk({ groupBy }, [], rows), options));
  expect(values.slice(4, 6)).toEqual([
    ['West (3)', null, 40, 4],
    ['West (3)', null, 40.5, null],
  ]);
  expect(sheet.getCell('C5').numFmt).toContain('€');
});

it('writes only records to CSV, with the hidden columns that they are grouped by', async () => {
  const walk = sampleWalk({ groupBy }, ['West']);
  expect(await linesOf(exportGroups('csv', shown, walk, { ...us, values: 'raw' }))).toEqual([
    'Region,Day,Item,Amount,Size',
    "'=East,2024-01-05,b,20,2",
    'West,2023-01-09,c,30.5,9',
    'West,2024-02-01,a,10,1',
    'West,2024-03-01,d,40,4',
  ]);
});

it('writes the visible lines of a pivot, under nested headers', async () => {
  const walk = sampleWalk({ groupBy: [{ id: 'region' }, { id: 'item' }], pivotBy: [groupBy[1]] }, ['West']);
  expect(await linesOf(exportGroups('csv', shown.slice(0, 2), walk, us))).toEqual([
    'Region,Item,Amount / 2023,Amount / 2024,Amount / All',
    "'=East,,,$20.00,$20.00",
    "'=East,b,,$20.00,$20.00",
    'West,,$30.50,$50.00,$80.50',
    'Total,,$30.50,$70.00,$100.50',
  ]);
  const { values, xml } = await open(exportGroups('xlsx', shown, walk, us));
  expect(values[0]).toEqual(['Region', 'Item', '2023', '2023', '2024', '2024', 'All', 'All']);
  expect(values[1]!.slice(2, 4)).toEqual(['Amount', 'Size (Median)']);
  expect(values.at(-1)).toEqual(['Total', null, 30.5, 9, 70, 2, 100.5, 3]);
  expect(xml).toContain('<mergeCell ref="C1:D1"/>');
});

it('counts rows in a pivot that has no measure and no groups', async () => {
  const walk = sampleWalk({ pivotBy: [groupBy[1]] });
  expect((await linesOf(exportGroups('csv', [shown[0]!], walk, us)))[1]).toBe('Total,1,3,4');
});

it('looks up the labels of references in groups, headers and records', async () => {
  const col = columnsFor<{ id: string; name: string }>();
  const regions = [
    { id: 'West', name: 'Pacific' },
    { id: '=East', name: 'Atlantic' },
  ];
  const region = columnsFor<Sale>().reference('region', {
    to: async (query) => queryRows([col.text('id'), col.text('name')], regions, query),
    label: 'name',
  });
  const walkBy = (query: object) => sampleWalk(query, [], sales, [region]);
  const { values } = await open(exportGroups('xlsx', [region], walkBy({ groupBy: [groupBy[0]] }), us));
  expect(values.slice(1, 3)).toEqual([
    ['Atlantic (1)', null],
    [null, 'Atlantic'],
  ]);
  expect((await linesOf(exportGroups('csv', [], walkBy({ pivotBy: [groupBy[0]] }), us)))[0]).toContain('Pacific');
});

it('lets no value of an omitted column leave as the name of a group', async () => {
  const walk = sampleWalk({ groupBy }, [], sales, extendColumns(saleColumns, { region: { omit: ['export'] } }));
  await expect(exportGroups('xlsx', shown, walk, us)).rejects.toThrow('Region cannot be exported');
  expect(await (await exportGroups('csv', shown, walk, us)).text()).not.toContain('West');
});

it.each(['csv', 'xlsx'] as const)('stops the walk of a %s export that is aborted', async (format) => {
  const stop = new AbortController();
  const { promise: ended, resolve } = Promise.withResolvers<void>();
  async function* records() {
    try {
      for (;;) yield sales;
    } finally {
      resolve();
    }
  }
  const settings = { signal: stop.signal, onProgress: () => stop.abort(new Error('Enough')) };
  await expect(exportGroups(format, shown, { ...sampleWalk({ groupBy }), records }, settings)).rejects.toThrow(
    'Enough',
  );
  await ended;
});

it('outlines a tree to seven levels, with a total that counts hidden rows', async () => {
  async function* lines() {
    yield Array.from({ length: 10 }, (_, depth) => ({
      row: sales[0]!,
      depth,
      isHidden: depth > 1,
      isCollapsed: depth === 1,
    }));
  }
  const { sheet, rows } = await open(exportTree('xlsx', shown, lines(), options));
  expect(rows.slice(1, 11).map((row) => row.outlineLevel)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 7, 7]);
  expect(sheet.getCell('A11').alignment.indent).toBe(9);
  expect(sheet.getCell('B13').value).toEqual({ formula: 'SUBTOTAL(9,B2:B11)', result: 100 });
  expect(await linesOf(exportTree('csv', shown, lines(), us))).toHaveLength(11);
});

it.each(['median', 'distinct'] as const)('passes over an exported %s on import', async (total) => {
  const col = columnsFor();
  const rows = [1, 1, 2, 30].map((size) => ({ name: 'a', size }));
  const columnsWith = (kind: typeof total | 'sum') => [col.text('name'), col.number('size', { total: kind })];
  const file = await exportXlsx(columnsWith(total), rows, options);
  expect((await importRows(columnsWith(total), file, us)).rows).toEqual(rows);
  expect((await importRows(columnsWith('sum'), file, us)).rows).toEqual(rows);
});
