import { columnsFor, defineEnum } from 'colonnade/columns';
import { exportXlsx, importRows } from 'colonnade/files';
import ExcelJS from 'exceljs';
import { strFromU8, unzipSync } from 'fflate';
import { crc32 } from 'node:zlib';
import { afterEach, expect, it, vi } from 'vitest';
import { zipBytes, type ZipPart } from './zipBytes';

const col = columnsFor<{ value?: unknown; unit?: string }>();
const value = { accessor: (row: { value?: unknown }) => row.value as never };
const us = { locale: 'en-US', timeZone: 'UTC' };
const text = col.text('text', value);
const number = col.number('number', { ...value, total: 'sum' });
const money = col.currency('money', { ...value, currency: (row) => row.unit, total: 'sum' });
const rowsOf = (...values: unknown[]) => values.map((item) => ({ value: item }));

async function open(blob: Promise<Blob>) {
  return (await new ExcelJS.Workbook().xlsx.load(await (await blob).arrayBuffer())).worksheets;
}
async function cells(
  column: Parameters<typeof exportXlsx<{ value?: unknown }, string>>[0][0],
  values: unknown[],
  ctx = us,
) {
  const [sheet] = await open(exportXlsx([column], rowsOf(...values), ctx));
  return values.map((_, at) => sheet!.getCell(at + 2, 1));
}
const valuesOf = async (...given: Parameters<typeof cells>) => (await cells(...given)).map((cell) => cell.value);
const sheetXml = async (blob: Promise<Blob>) =>
  strFromU8(unzipSync(new Uint8Array(await (await blob).arrayBuffer()))['xl/worksheets/sheet1.xml']!);

afterEach(() => void vi.unstubAllGlobals());

it('has a bold, frozen header with filter buttons, over columns that fit', async () => {
  const [sheet] = await open(exportXlsx([text], rowsOf('x'.repeat(30))));
  expect(sheet!.getCell('A1').font.bold).toBe(true);
  expect(sheet!.views[0]).toMatchObject({ state: 'frozen', ySplit: 1 });
  expect(sheet!.autoFilter).toBe('A1:A2');
  expect(sheet!.getColumn(1).width).toBe(32);
});

it('keeps text as text', async () => {
  const texts = ['=MAX(1,2)', '00420', '1234567890123456789', ' a ', 'a\r\nb', '<&>"😀'];
  expect(await valuesOf(text, texts)).toEqual(texts);
});

it('escapes what XML cannot hold, and text that looks like such an escape', async () => {
  const xml = await sheetXml(exportXlsx([text], rowsOf('a\x01\ud800\uffff', '_x0041_')));
  expect(xml).toContain('<t>a_x0001__xD800__xFFFF_</t>');
  expect(xml).toContain('<t>_x005F_x0041_</t>');
});

it('writes numbers as numbers, unless Excel would round them or they are none', async () => {
  const values = [-42, '12.50', 7n, 1 / 3, 1e21, 1234567890123456789n, 2 ** 53 - 1, 'n/a', null];
  const expected = [-42, 12.5, 7, 1 / 3, 1e21, '1234567890123456789', '9007199254740991', 'n/a', null];
  expect(await valuesOf({ ...number, nullText: 'None' }, values)).toEqual(expected);
});

it('writes booleans as booleans', async () => {
  expect(await valuesOf(col.boolean('paid', value), [true, false])).toEqual([true, false]);
});

it('writes 09:00 in Shanghai as 09:00, and never moves a day', async () => {
  const ctx = { ...us, timeZone: 'Asia/Shanghai' };
  expect(await valuesOf(col.dateTime('at', value), ['2024-03-01T01:00:00Z'], ctx)).toEqual([
    new Date('2024-03-01T09:00Z'),
  ]);
  expect(await valuesOf(col.date('on', value), ['1900-03-01', '1900-02-28'], ctx)).toEqual([
    new Date('1900-03-01'),
    '1900-02-28',
  ]);
});

it.each([
  [number, 5, 'en-US', '#,##0'],
  [number, 0.1 + 0.2, 'en-US', '#,##0.0'],
  [col.percent('a', value), 0.125, 'en-US', '#,##0.0%'],
  [col.currency('a', { ...value, currency: 'EUR' }), 1, 'de-DE', '#,##0.00 "€"'],
  [
    col.currency('a', { ...value, currency: 'USD', format: { currencySign: 'accounting' } }),
    1,
    'en-US',
    '"$"#,##0.00;"($"#,##0.00")"',
  ],
  [col.number('a', { ...value, format: "000.0' kg'" }), 1, 'en-US', '000.0" kg"'],
  [col.date('a', value), '2024-03-01', 'en-US', 'mmm d", "yyyy'],
  [col.dateTime('a', value), 0, 'de-DE', 'dd"."mm"."yyyy", "hh:mm'],
  [col.dateTime('a', { ...value, format: 'dd/MM/yy h:mm:ss.SSS a' }), 0, 'en-US', 'dd"/"mm"/"yy h:mm:ss.000 AM/PM'],
])('gives a cell the number format of its column (%#)', async (column, item, locale, code) => {
  expect((await cells(column, [item], { ...us, locale }))[0]!.numFmt).toBe(code);
});

it('gives each currency its own format and its own total', async () => {
  const rows = [
    { value: 1, unit: 'USD' },
    { value: 2, unit: 'JPY' },
    { value: 3, unit: 'USD' },
  ];
  const [sheet] = await open(exportXlsx([money], rows, { ...us, totals: true }));
  expect(['A2', 'A3', 'A6', 'A7'].map((ref) => [sheet!.getCell(ref).value, sheet!.getCell(ref).numFmt])).toEqual([
    [1, '"$"#,##0.00'],
    [2, '"¥"#,##0'],
    [2, '"¥"#,##0'],
    [4, '"$"#,##0.00'],
  ]);
});

it('totals with a formula only where Excel would get the same result', async () => {
  const [live] = await open(exportXlsx([text, number], rowsOf(0.1, 0.2), { totals: true }));
  expect(live!.getCell('A5').value).toBe('Total');
  expect(live!.getCell('B5').value).toEqual({ formula: 'SUBTOTAL(109,B2:B3)', result: 0.3 });
  const [fixed] = await open(exportXlsx([number], rowsOf(10n ** 18n + 1n, -1), { totals: true }));
  expect(fixed!.getCell('A5').value).toBe(1e18);
});

it('offers labels in a dropdown, from a hidden sheet when they are long or hold commas', async () => {
  const long = Array.from({ length: 30 }, (_, at) => `A rather long label ${at}`);
  const columns = [['New', 'Old'], long, ['a, b', '=MAX(1,2)']].map((labels, at) =>
    col.enum(`e${at}`, defineEnum(labels.map((label) => ({ value: label, label }))), value),
  );
  const xml = await sheetXml(exportXlsx(columns, []));
  expect([...xml.matchAll(/<formula1>(.*?)</g)].map((match) => match[1])).toEqual([
    '&quot;New,Old&quot;',
    "'Lists'!$A$1:$A$30",
    "'Lists'!$B$1:$B$2",
  ]);
  const [, lists] = await open(exportXlsx(columns, [], { sheetRows: 10 }));
  expect([lists!.state, lists!.getCell('A30').value, lists!.getCell('B2').value]).toEqual([
    'hidden',
    long[29],
    '=MAX(1,2)',
  ]);
});

it('continues on further sheets, each with the header, and adds no empty one', async () => {
  const options = { sheetRows: 3, sheetName: 'Bills' };
  const sheets = await open(exportXlsx([number], rowsOf(1, 2, 3, 4), options));
  expect(sheets.map((sheet) => [sheet.name, ...sheet.getColumn(1).values.slice(1)])).toEqual([
    ['Bills', 'Number', 1, 2],
    ['Bills (2)', 'Number', 3, 4],
  ]);
  const totalled = await open(exportXlsx([number], rowsOf(1, 2, 3, 4), { ...options, totals: true }));
  expect(totalled[2]!.getCell('A3').value).toBe(10);
});

it.each([
  ["'Q1/Q2: [all]?'", 'Q1 Q2 all'],
  ['x'.repeat(30) + '😀', 'x'.repeat(30)],
  ['History', 'History (2)'],
  ['*', 'Data'],
  ["R&D's", "R&D's"],
])('makes the sheet name %j one that Excel accepts', async (sheetName, expected) => {
  expect((await open(exportXlsx([text], [], { sheetName })))[0]!.name).toBe(expected);
});

it('refuses text past the limit of a cell, and columns past that of a sheet', async () => {
  await expect(exportXlsx([text], rowsOf('x'.repeat(32_767), 'x'.repeat(32_768)), us)).rejects.toThrow(
    'Cell A3, Text: the text has 32,768 characters',
  );
  const columns = Array.from({ length: 16_385 }, (_, at) => col.text(`c${at}`, value));
  await expect(exportXlsx(columns, [], us)).rejects.toThrow('16,385 columns');
});

async function zipOf(content: string, limit?: number) {
  async function* parts(): AsyncGenerator<ZipPart> {
    yield ['a', [content]];
  }
  const chunks = [];
  for await (const chunk of zipBytes(parts(), {}, limit)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

it('refuses a workbook larger than a zip holds', async () => {
  await expect(zipOf('x'.repeat(1001), 1000)).rejects.toThrow('4 GB');
});

it.each([CompressionStream, undefined])(
  'writes a sound zip with and without native compression (%#)',
  async (native) => {
    vi.stubGlobal('CompressionStream', native);
    const content = Array.from({ length: 20_000 }, (_, at) => Math.sin(at)).join();
    const zip = await zipOf(content);
    expect(strFromU8(unzipSync(zip).a!)).toBe(content);
    expect(zip.readUInt32LE(zip.lastIndexOf('PK\x01\x02') + 16)).toBe(crc32(content));
  },
);

it('keeps a total a number when the sum of its doubles has noise', async () => {
  const [sheet] = await open(exportXlsx([number], rowsOf(-50, 79.19 - 50, 158.38 - 50), { totals: true }));
  expect(sheet!.getCell('A6').result).toBeCloseTo(87.57, 10);
});

it('writes into a template when given one', async () => {
  const template = { file: await exportXlsx([text], rowsOf('kept')), start: 'C5' };
  const [sheet] = await open(exportXlsx([number], rowsOf(7), { template, headers: false }));
  expect([sheet!.getCell('A2').value, sheet!.getCell('C5').value]).toEqual(['kept', 7]);
});

it.each([
  [col.number('value'), 1e-20, '0.0####E+0'],
  [col.number('value'), '-0.0000000000000012345', '0.0####E+0'],
  [col.number('value'), 1e-12, '#,##0.000000000000'],
  [col.percent('value'), 1e-20, `0.0${'#'.repeat(19)}%`],
  [col.percent('value'), 1e-40, `0.0${'#'.repeat(19)}%`],
  [col.number('value', { format: '0.00' }), 1e-20, '0.00'],
])('keeps a tiny number visible, unless its column rounds it (%#)', async (column, item, code) => {
  expect((await cells(column, [item]))[0]!.numFmt).toBe(code);
  const read = await importRows([column], await exportXlsx([column], rowsOf(item, 0.5), us), us);
  expect(read.rows.map((row) => Number(row.value))).toEqual([Number(item), 0.5]);
});

it('refuses a header that is longer than a cell, and names the column by its id', async () => {
  await expect(exportXlsx([{ ...text, header: 'x'.repeat(32_768) }], [], us)).rejects.toThrow(
    'Cell A1, text: the text has 32,768 characters',
  );
  await expect(exportXlsx([{ ...text, header: 'x'.repeat(32_767) }], [], us)).resolves.toBeInstanceOf(Blob);
});

it('leaves a label that is longer than a cell out of the dropdown', async () => {
  const column = col.enum('code', defineEnum({ a: 'Short', b: 'x'.repeat(32_768) }), value);
  expect(await sheetXml(exportXlsx([column], rowsOf('a')))).toContain('<formula1>&quot;Short&quot;</formula1>');
});
