import { columnsFor, defineEnum, defineValueType } from 'colonnade/columns';
import { exportXlsx, importRows, inferRows } from 'colonnade/files';
import ExcelJS from 'exceljs';
import { describe, expect, it } from 'vitest';
import { convertRows, matchColumns, openFile, readSheet, rejectedCsv } from '../internal';

const col = columnsFor();
const name = col.text('customerName');
const amount = col.number('amount');
const day = col.date('day');
const share = col.percent('share');
const Status = defineEnum({ N: 'New', H: 'On hold' });

const read = (columns, content, options) => importRows(columns, new Blob([content]), options);
/** One column's values, then the codes of its issues. */
async function values(column, cells, options) {
  const { rows, issues } = await read(
    [name, column],
    [`customerName;${column.id}`, ...cells.map((it) => `a;${it}`)].join('\n'),
    options,
  );
  return [...rows.map(column.get), ...issues.map(({ code }) => code)];
}
async function workbook(sheets) {
  const book = new ExcelJS.Workbook();
  for (const [title, rows] of Object.entries(sheets)) book.addWorksheet(title).addRows(rows);
  return book.xlsx.writeBuffer();
}

describe('files as people save them', () => {
  const clean = 'Customer name,Amount\nZoë €,1.5\n';
  it.each([
    ['UTF-8 with a mark', `\ufeff${clean}`],
    ['UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(clean, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(clean.replace('€', '\x80'), 'latin1')],
    ['semicolons and decimal commas', 'customer_name;AMOUNT\r\nZoë €;1,5'],
    ['tabs and old Mac line ends', 'CustomerName\tAmount\rZoë €\t1.5\r'],
    ['a Markdown fence', `\`\`\`csv\n${clean}\`\`\`\n`],
    ['a sep= line', 'sep=^\nCustomer name^Amount\nZoë €^1.5'],
    ['titles, empty rows and padding', 'Report, March\n\n Cústomer Name , Amount ,\n,,\n "Zoë €" , 1.5 ,\n\n'],
  ])('reads %s', async (_, content) => {
    const rows = [{ customerName: 'Zoë €', amount: 1.5 }];
    expect(await read([name, amount], content)).toEqual({ rows, issues: [], unknownColumns: [] });
  });

  it('reads another encoding by option', async () => {
    const { rows } = await read([name], Buffer.from('customerName\n\xc4\xe0', 'latin1'), { encoding: 'windows-1251' });
    expect(rows).toEqual([{ customerName: 'Да' }]);
  });

  it('keeps every digit of a text id after a byte-order mark', async () => {
    const { rows } = await read([col.text('id')], '\ufeffid\n007\n9007199254740993');
    expect(rows).toEqual([{ id: '007' }, { id: '9007199254740993' }]);
  });

  it('does not split a single column at its decimal commas', async () => {
    expect((await read([amount], 'Amount\n1,5\n2,25')).rows).toEqual([{ amount: 1.5 }, { amount: 2.25 }]);
  });

  it('gives no rows and no issues for a header alone', async () => {
    expect(await read([name], 'Customer name\n')).toEqual({ rows: [], issues: [], unknownColumns: [] });
  });

  it.each([
    ['an empty file', ' \n', {}, /empty/],
    ['a picture', new Uint8Array([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 0, 0, 1, 0]), {}, /neither/],
    ['an old workbook', new Uint8Array([0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1]), {}, /xls/],
    ['an unclosed quote', 'customerName\na\n"b\nc\n"d"\n', {}, /row 3 is never closed/],
    ['UTF-8 with a stray byte', Buffer.concat([Buffer.from('customerName\nZoë Müller'), Buffer.of(0xff)]), {}, /UTF-8/],
    ['too many bytes', 'customerName\na', { limits: { fileBytes: 5 } }, /larger than/],
    ['too many cells', 'a,b\n1,2', { limits: { cells: 3 } }, /3 cells/],
  ])('refuses %s and names the cause', async (_, content, options, cause) => {
    await expect(read([name], content, options)).rejects.toThrow(cause);
  });
});

describe('headers', () => {
  it('reports unknown and repeated columns on the line of the header, and keeps the rows', async () => {
    const { rows, issues, unknownColumns } = await read([amount], 'Title\nAmount,Notes,amount\n1,x,2');
    expect(rows).toEqual([{ amount: 1 }]);
    expect(unknownColumns).toEqual(['Notes']);
    expect(issues).toMatchObject([
      { line: 2, column: null, code: 'unknownColumn' },
      { line: 2, code: 'repeatedColumn' },
    ]);
  });

  it('names a missing required column once, and passes no row', async () => {
    const { rows, issues } = await read([amount, col.text('code', { required: true })], 'Amount\n1\n2');
    expect(rows).toEqual([]);
    expect(issues).toMatchObject([{ line: 1, column: 'code', code: 'missingColumn' }]);
  });

  it('matches by alias, group and mapping, and passes over what cannot be imported', async () => {
    const columns = [
      col.text('from.city', { header: 'City', group: 'From' }),
      col.text('to.city', { header: 'City', group: 'To' }),
      col.number('sum', { aliases: ['Betrag'] }),
      col.text('secret', { omit: ['import'] }),
      col.number('twice', { accessor: ({ sum }) => sum * 2 }),
      name,
    ];
    const csv = "To City,From City,betrag,Secret,Twice,Who,Junk\nA,B,1,s,2,'=x,j";
    const { rows, issues } = await read(columns, csv, { mapping: { Who: 'customerName', Junk: null } });
    expect(rows).toEqual([{ from: { city: 'B' }, to: { city: 'A' }, sum: 1, customerName: '=x' }]);
    expect(issues).toEqual([]);
  });

  it('matches by a whole group path, and then by its inner groups', async () => {
    const paths = { a: ['2024', 'Q1'], b: ['2025', 'Q1'], c: ['2025', 'Q2'] };
    const columns = Object.entries(paths).map(([id, groupPath]) => col.number(id, { header: 'Sales', groupPath }));
    const { rows, issues } = await read(columns, 'Q2 Sales,2025 / Q1 / Sales,Sales (2024 Q1)\n3,2,1');
    expect(rows).toEqual([{ a: 1, b: 2, c: 3 }]);
    expect(issues).toEqual([]);
  });

  it('writes an id such as __proto__ as a plain key', async () => {
    const { rows } = await read([col.text('__proto__.x'), col.text('constructor')], '__proto__.x,constructor\na,b');
    expect(JSON.stringify(rows)).toBe('[{"__proto__":{"x":"a"},"constructor":"b"}]');
    expect({}.x).toBeUndefined();
  });
});

describe('values', () => {
  it.each([
    [amount, ['1.234', '2,5'], 'en-US', [1234, 2.5]],
    [amount, ['1.234', '2.5'], 'de-DE', [1.234, 2.5]],
    [amount, ['1.234', '2.5'], 'fr-FR', [1.234, 2.5]],
    [amount, ['1.234'], 'de-DE', [1234]],
    [amount, ['1.234', '7'], undefined, [7, 'ambiguous']],
    [amount, ['1,5', '2.5', '1.234'], undefined, [1.5, 2.5, 'ambiguous']],
    [amount, ['9007199254740993'], undefined, ['9007199254740993']],
    [day, ['01/02/2024', '25/12/2024'], 'en-US', ['2024-02-01', '2024-12-25']],
    [day, ['01/02/2024'], 'en-US', ['2024-01-02']],
    [day, ['01/02/2024', 'Mar 1, 2024', '2023-02-29'], undefined, ['2024-03-01', 'ambiguous', 'type']],
    [day, ['05/05/2024', '25.12.2024'], 'ja-JP', ['2024-05-05', '2024-12-25']],
    [col.date('day', { format: 'dd/MM/yyyy' }), ['01/02/2024'], undefined, ['2024-02-01']],
    [share, ['0.125', '1'], 'en-US', [0.125, 1]],
    [share, ['12.5', '0.5', '0'], 'en-US', [0, 'ambiguous', 'ambiguous']],
    [share, ['12.5%', '0.5'], 'en-US', [0.125, 'ambiguous']],
    [col.enum('status', Status), ['on HOLD', 'n', 'x'], undefined, ['H', 'N', 'type']],
    [col.boolean('paid'), ['Yes', '0', ''], undefined, [true, false, null]],
    [col.number('amount', { min: 1, required: true }), ['1', '0', ''], undefined, [1, 'min', 'required']],
  ])('reads a column by its cells, then by the locale: %#', async (column, cells, locale, expected) => {
    expect(await values(column, cells, { locale })).toEqual(expected);
  });

  it('reads a bare percent by the sign in its header, or by option', async () => {
    expect((await read([share], 'Share (%)\n0.5')).rows).toEqual([{ share: 0.005 }]);
    expect(await values(share, ['12.5'], { readings: { share: 'percentage' } })).toEqual([0.125]);
  });

  it('does not take 12.5 saved by a spreadsheet for a raw 1,250%', async () => {
    expect((await read([name, share], '\ufeffCustomer name,Share\r\na,12.5\r\n')).issues[0].code).toBe('ambiguous');
  });

  it('reads an amount in the currency of its row', async () => {
    const columns = [col.currency('price', { currency: (row) => row.unit }), col.text('unit')];
    const { rows, issues } = await read(columns, 'Price,Unit\n€5,EUR\n€5,USD');
    expect(rows).toEqual([{ price: 5, unit: 'EUR' }]);
    expect(issues).toMatchObject([{ line: 3, column: 'price', text: '€5' }]);
  });

  it('uses a custom parser, a setter and an asynchronous rule', async () => {
    const cents = defineValueType({ format: String, parse: (text) => ({ ok: true, value: Number(text) * 100 }) });
    const column = col.custom('price', cents, {
      accessor: (row) => row.cents,
      setter: (row, value) => ({ ...row, cents: value }),
      validate: async (value) => value < 500 || 'Too dear',
    });
    const { rows, issues } = await read([column], 'Price\n2\n\n7');
    expect(rows).toEqual([{ cents: 200 }]);
    expect(issues).toEqual([{ line: 4, column: 'price', text: '7', message: 'Too dear', code: 'validate' }]);
  });

  it('reports a last row that adds up the others', async () => {
    const { rows, issues } = await read([name, amount], 'Customer name,Amount\na,1\nb,2\nTotal,3');
    expect(rows).toHaveLength(2);
    expect(issues).toMatchObject([{ line: 4, code: 'totalsRow' }]);
  });

  it('rejects a row that is longer than the header', async () => {
    const { issues } = await read([name, amount], 'Customer name,Amount\nSmith, Jo,5');
    expect(issues).toMatchObject([{ line: 2, code: 'extraCells', text: '5' }]);
  });

  it('stops when aborted, even while a rule waits', async () => {
    const controller = new AbortController();
    const validate = () => new Promise(() => setTimeout(() => controller.abort(new Error('Stopped'))));
    await expect(read([col.text('a', { validate })], 'a\nx', { signal: controller.signal })).rejects.toThrow('Stopped');
  });
});

describe('workbooks', () => {
  it('reads links, rich text and dates from the first sheet with a known header', async () => {
    const content = await workbook({
      Cover: [['Read me']],
      Data: [
        ['Customer name', 'Day'],
        [{ text: 'Site', hyperlink: 'https://example.com' }, new Date('2024-03-01')],
        [{ richText: [{ text: 'Bo' }, { text: 'ld', font: { bold: true } }] }],
        ['x', { error: '#N/A' }],
      ],
    });
    const { rows, issues } = await read([name, day], content, { timeZone: 'America/Los_Angeles' });
    expect(rows).toEqual([
      { customerName: 'Site', day: '2024-03-01' },
      { customerName: 'Bold', day: null },
    ]);
    expect(issues).toMatchObject([{ line: 4, column: 'day', text: '#N/A' }]);
    await expect(read([name], content, { sheet: 'Nope' })).rejects.toThrow('Cover, Data');
  });

  it.each([1, 2, 4])('leaves out the totals of an export of %i rows, in each currency', async (count) => {
    const sum = col.number('amount', { total: 'sum' });
    const price = col.currency('price', { currency: (row) => row.unit, total: 'sum' });
    const rows = [1, 2, 5, 7]
      .slice(0, count)
      .map((it) => ({ amount: it, price: it, unit: it % 2 ? 'EUR' : 'USD', day: `2024-01-0${it}` }));
    for (const columns of [[sum], [col.text('unit'), sum, price, col.date('day', { total: 'max' })]]) {
      const found = await importRows(columns, await exportXlsx(columns, rows, { totals: true }));
      expect(found.rows.map(sum.get)).toEqual(rows.map(sum.get));
      expect(found.issues).toEqual([]);
    }
  });

  it('keeps a last row that is only called Total', async () => {
    const content = await workbook({ Data: [['Customer name', 'Amount'], ['a', 1], ['b', 2], [], ['Total', 9]] });
    expect((await read([name, col.number('amount', { total: 'sum' })], content)).rows).toHaveLength(3);
  });
});

it('takes corrections, and writes rejected rows that import once mended', async () => {
  const columns = [name, amount];
  const sheet = await readSheet(columns, await openFile(new Blob(["Customer name;Amount\n'=a;x\nb;y"])));
  const corrections = new Map([[3, new Map([['amount', '4']])]]);
  const { rows, rejected } = await convertRows(columns, sheet, matchColumns(columns, sheet.headers), { corrections });
  expect(rows).toEqual([{ customerName: 'b', amount: 4 }]);
  const csv = await rejectedCsv(columns, sheet, rejected).text();
  expect(csv).toContain('is not a number');
  const mended = await read(columns, csv.replace(';x', ';1'));
  expect(mended).toMatchObject({ rows: [{ customerName: '=a', amount: 1 }], issues: [] });
});

it('infers columns without losing a zero, a column or an unclear date', async () => {
  const csv = 'Title\nzip,n,n,,a.b,when,unclear\n00501,1.5,yes,x,5%,2024-03-01,01/02/2024\n10001,2,no,y,6%,,03/04/2024';
  const { columns, rows } = await inferRows(new Blob([csv]));
  expect(columns.map(({ type }) => type.name).join()).toBe('text,number,boolean,text,percent,date,text');
  expect(rows[0]).toEqual({
    zip: '00501',
    n: 1.5,
    'n 2': true,
    'Column 4': 'x',
    a_b: 0.05,
    when: '2024-03-01',
    unclear: '01/02/2024',
  });
});
