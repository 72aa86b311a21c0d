import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { columnsFor, defineEnum } from 'colonnade/columns';
import { exportCsv, exportXlsx, importRows } from 'colonnade/files';
import ExcelJS from 'exceljs';
import Papa from 'papaparse';
import { afterAll, expect, it } from 'vitest';
import { saleColumns, sampleWalk, us } from './export/groups/sampleWalk';
import { exportGroups } from './internal';

const folder = await mkdtemp(join(tmpdir(), 'colonnade-calc-'));
afterAll(() => rm(folder, { recursive: true }));

// Commas, double quotes, UTF-8, from line 1, in US English, with each cell as it is shown.
const CSV = 'csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,true';
let saves = 0;

/** Has LibreOffice Calc open a file and save it in another form. */
async function savedByCalc(blob, from, to, ...flags) {
  const name = `file${++saves}`;
  await writeFile(join(folder, `${name}.${from}`), new Uint8Array(await blob.arrayBuffer()));
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile')).href}`;
  const args = [profile, '--headless', ...flags, '--convert-to', to, '--outdir', 'out', `${name}.${from}`];
  await promisify(execFile)('soffice', args, { cwd: folder, env: { ...process.env, LC_ALL: 'C.UTF-8' } });
  return new Blob([await readFile(join(folder, 'out', `${name}.${to.split(':')[0]}`))]);
}

async function shownByCalc(blob, from = 'xlsx', ...flags) {
  const saved = await savedByCalc(blob, from, CSV, ...flags);
  return Papa.parse(await saved.text(), { skipEmptyLines: true }).data;
}

const col = columnsFor();
const columns = [
  col.text('code'),
  col.enum('status', defineEnum({ N: 'New', F: '=MAX(1,2)' })),
  col.currency('total', { currency: 'USD', total: 'sum' }),
  col.percent('share', { format: '0.0%' }),
  col.date('day', { format: 'dd/MM/yyyy' }),
  col.dateTime('at', { format: 'yyyy-MM-dd HH:mm' }),
  col.boolean('paid'),
  col.number('long'),
];
const rows = [
  {
    code: '00420',
    status: 'N',
    total: 1234.5,
    share: 0.125,
    day: '2024-03-01',
    at: '2024-03-01T01:00:00.000Z',
    paid: true,
    long: '1234567890123456789',
  },
  { code: 'Zoë\n"Ash"', status: 'F', total: -42, share: null, day: '2024-12-31', at: null, paid: false, long: 7 },
];
const ctx = { locale: 'en-US', timeZone: 'Asia/Shanghai' };

it('shows the values of our workbook', async () => {
  const shown = await shownByCalc(await exportXlsx(columns, rows, { ...ctx, totals: true }));
  expect(shown.slice(0, 3)).toEqual([
    ['Code', 'Status', 'Total', 'Share', 'Day', 'At', 'Paid', 'Long'],
    ['00420', 'New', '$1,234.50', '12.5%', '01/03/2024', '2024-03-01 09:00', 'TRUE', '1234567890123456789'],
    ['Zoë\n"Ash"', '=MAX(1,2)', '-$42.00', '', '31/12/2024', '', 'FALSE', '7'],
  ]);
  expect(shown.at(-1)[2]).toBe('$1,192.50');
});

it('shows our groups and our pivot, and keeps the outline', async () => {
  const [groupBy, shown] = [[{ id: 'region' }], saleColumns.slice(0, 2)];
  const grouped = await exportGroups('xlsx', shown, sampleWalk({ groupBy }, ['West']), { ...us, totals: true });
  const saved = await savedByCalc(grouped, 'xlsx', 'xlsx:Calc MS Excel 2007 XML');
  const [sheet] = (await new ExcelJS.Workbook().xlsx.load(await saved.arrayBuffer())).worksheets;
  expect(sheet.getRows(2, 7).map((row) => [row.getCell(3).value, row.outlineLevel, row.hidden])).toEqual([
    [20, 0, false],
    [20, 1, false],
    [80.5, 0, false],
    [10, 1, true],
    [30.5, 1, true],
    [40, 1, true],
    [100.5, 0, false],
  ]);

  const pivot = await exportGroups('xlsx', shown, sampleWalk({ groupBy, pivotBy: [{ id: 'day', by: 'year' }] }), us);
  expect(await shownByCalc(pivot)).toEqual([
    ['Region', 'Amount', '', ''],
    ['', '2023', '2024', 'All'],
    ['=East', '', '$20.00', '$20.00'],
    ['West', '$30.50', '$50.00', '$80.50'],
    ['Total', '$30.50', '$70.00', '$100.50'],
  ]);
});

it('runs no formula from our CSV', async () => {
  const csv = await exportCsv(columns, rows, { ...ctx, include: ['status', 'total'], values: 'shown' });
  const shown = await shownByCalc(csv, 'csv', '--infilter=CSV:44,34,76,1,,1033');
  expect(shown[2][0]).toMatch(/=MAX\(1,2\)$/);
});

it("keeps a template's title and works out its formula anew", async () => {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet('Report');
  sheet.getCell('A1').value = 'Quarterly report';
  sheet.getCell('C1').value = { formula: 'SUM(C4:C99)*2', result: 0 };
  book.addWorksheet('Notes').getCell('A1').value = 'Kept';
  const template = { file: new Blob([await book.xlsx.writeBuffer()]), sheet: 'Report', start: 'B3' };

  const shown = await shownByCalc(await exportXlsx(columns, rows, { ...ctx, include: ['code', 'total'], template }));
  expect([shown[0][0], Number(shown[0][2].replace(/[$,]/g, ''))]).toEqual(['Quarterly report', 2385]);
  expect(shown.slice(2)).toEqual([
    ['', 'Code', 'Total'],
    ['', '00420', '$1,234.50'],
    ['', 'Zoë\n"Ash"', '-$42.00'],
  ]);
});

it.each([
  ['a workbook', 'xlsx:Calc MS Excel 2007 XML'],
  ['a workbook in its other dialect', 'xlsx:Calc Office Open XML'],
  ['an old .xls file', 'xls'],
  ['an .ods file', 'ods'],
  ['a CSV file', CSV],
  ['a CSV file with semicolons, in Windows-1252', 'csv:Text - txt - csv (StarCalc):59,34,1,1,,1033,false,true,true'],
  ['a file of tabs, in UTF-16', 'csv:Text - txt - csv (StarCalc):9,34,65535,1,,1033,false,true,true'],
])('saves %s that gives our rows back', async (_, to) => {
  const saved = await savedByCalc(await exportXlsx(columns, rows, ctx), 'xlsx', to);
  const read = await importRows(columns, saved, ctx);
  expect([read.issues, read.rows]).toEqual([[], rows]);
});

it.each(['xls', 'ods', 'html'])('imports what Calc saves as %s', async (format) => {
  const these = [
    col.text('name'),
    col.date('day'),
    col.percent('share'),
    col.currency('total', { currency: 'USD' }),
    col.time('starts'),
    col.duration('took', { unit: 'h' }),
  ];
  const kept = [{ name: 'Zoë 00420', day: '2024-03-01', share: 0.125, total: 1234.5, starts: '09:30', took: 36.5 }];
  const ctx = { locale: 'en-US' };
  const saved = await savedByCalc(await exportXlsx(these, kept, ctx), 'xlsx', format);
  expect(await importRows(these, saved, ctx)).toEqual({ rows: kept, issues: [], unknownColumns: [] });
});
