import { read as readBook, utils, write } from '@e965/xlsx';
import { columnsFor, formatCell, inferColumns } from 'colonnade/columns';
import { exportCsv, exportXlsx, importRows, inferRows } from 'colonnade/files';
import ExcelJS from 'exceljs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';

const col = columnsFor();
const en = { locale: 'en-US', timeZone: 'UTC' };
const read = (columns, content, options = en) => importRows(columns, new Blob([content]), options);
const infer = (content, options) => inferRows(new Blob([content]), options);
const messagesOf = ({ issues }) => issues.map(({ message }) => message);

async function workbook(sheets, change) {
  const book = new ExcelJS.Workbook();
  for (const [title, rows] of Object.entries(sheets)) book.addWorksheet(title).addRows(rows);
  change?.(book.worksheets[0], book);
  return book.xlsx.writeBuffer();
}
const oneCell = (value, numFmt) => workbook({ S: [['It'], [value]] }, (sheet) => (sheet.getCell('A2').numFmt = numFmt));
function patched(bytes, path, change) {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [path]: strToU8(change(strFromU8(parts[path]))) });
}

describe('a cell is what it shows', () => {
  const dollars = col.currency('it', { currency: 'USD' });
  it.each([
    [col.percent('it'), 0.5, '0.00"%"', 0.005],
    [col.percent('it'), 0.5, '0.0\\ \\%', 0.005],
    [col.percent('it'), 0.5, '0.00%', 0.5],
    [col.number('it'), 0.5, '0.00"%"', 0.5],
    [dollars, 100, '"$"#,##0.00', 100],
    [dollars, 100, '#,##0.00\\ "$US"', 100],
    [col.number('it'), 100, '"€"#,##0.00', 100],
    [col.text('it'), 0.375, 'h:mm', '9:00'],
    [col.text('it'), 1.5 + 1 / 86_400, '[h]:mm:ss', '36:00:01'],
    [col.time('it'), 0.375, 'h:mm AM/PM', '09:00'],
    [col.duration('it', { unit: 'h' }), 1.5, '[h]:mm', 36],
    [col.dateTime('it'), 45_352.375, 'h:mm', '2024-03-01T09:00:00.000Z'],
  ])('(%#)', async (column, value, format, it) => {
    expect(await read([column], await oneCell(value, format))).toMatchObject({ rows: [{ it }], issues: [] });
  });

  it.each([
    [dollars, 100, '"€"#,##0.00', '"€100.00" is not an amount in USD.'],
    [dollars, 100, '#,##0\\ [$CHF]', '"100 CHF" is not an amount in USD.'],
    [dollars, 100, '"CA$"0', '"CA$100" is not an amount in USD.'],
    [col.date('it'), 0.375, 'h:mm', '"9:00" is not a date.'],
    [col.date('it'), 45_376, 'General', 'It may stand for Mar 25, 2024. Format its column as dates'],
    [col.number('it'), { formula: '1+1' }, 'General', /^The formula has no saved result/],
  ])('or an issue that names the cause (%#)', async (column, value, format, message) => {
    expect(messagesOf(await read([column], await oneCell(value, format)))).toEqual([
      expect.stringMatching(message.source ? message : message.replaceAll('$', '\\$')),
    ]);
  });

  it('in each row that it is merged over, unless it is a header', async () => {
    const rows = [
      ['Team', 'Score'],
      [null, 'of 10'],
      ['Red', 1],
      [null, 2],
      ['Blue', 3],
    ];
    const file = await workbook({ S: rows }, (sheet) => ['A1:A2', 'A3:A4'].forEach((range) => sheet.mergeCells(range)));
    expect((await read([col.text('team'), col.text('score')], file)).rows.map(({ team }) => team)).toEqual([
      null,
      'Red',
      'Red',
      'Blue',
    ]);
  });

  it('where CSV quotes it as a formula', async () => {
    const { rows } = await read([col.text('it')], 'It\n="00501"\n"=""a,""""b"""\n="a"&"b"\n\'="kept"');
    expect(rows.map(({ it }) => it)).toEqual(['00501', 'a,"b', '="a"&"b"', '="kept"']);
  });
});

describe('an encoding', () => {
  const bytesOf = (hex) => Buffer.concat([Buffer.from('Name\n'), Buffer.from(hex, 'hex')]);
  const names = [col.text('name')];
  const samples = [
    ['Иван', 'c8e2e0ed', 'ru-RU'],
    ['東京', '938c8b9e', 'ja-JP'],
    ['北京', 'b1b1bea9', 'zh-CN'],
    ['Łódź', 'a3f3649f', 'pl-PL'],
    ['Dvořák', '44766ff8e16b', 'cs-CZ'],
    ['Αθήνα', 'c1e8deede1', 'el-GR'],
  ];

  it.each(samples)('is found from the locale: %s', async (name, hex, locale) => {
    expect((await read(names, bytesOf(hex), { locale })).rows).toEqual([{ name }]);
  });

  it.each(samples)('is found, or said to be a guess, with no locale to go by: %s', async (name, hex) => {
    for (const options of [{}, en]) {
      const { rows, issues } = await read(names, bytesOf(hex), options);
      expect(rows[0].name === name || issues[0]?.message.includes(`If "${rows[0].name}" looks wrong`)).toBe(true);
    }
  });

  it.each(['Müller\nKöln', 'Málaga\nBesançon\nSão Paulo\nMünchen\nOrléans', '£5 – ½'])(
    'is Western with no question: %j',
    async (text) => {
      const result = await read(names, Buffer.from(`Name\n${text.replace('–', '\x96')}`, 'latin1'), {});
      expect(result).toMatchObject({ rows: text.split('\n').map((name) => ({ name })), issues: [] });
    },
  );

  it('is named by an inference, with others to try', async () => {
    const { encodings } = await infer(bytesOf('c8e2e0ed'));
    expect(encodings).toEqual({ current: 'windows-1251', all: expect.arrayContaining(['koi8-r']) });
  });
});

describe('inference', () => {
  const shown = (columns, rows, ctx = en) => rows.map((row) => formatCell(columns[0], row, ctx));

  it.each([
    ['host', ['192.168.100.200', '172.116.254.101'], 'text'],
    ['version', ['1.1', '1.10'], 'text'],
    ['part', ['12E3', '40E1'], 'text'],
    ['phone', ['555 123 456'], 'text'],
    ['OrderID', ['90210', '10248'], 'number'],
    ['zipCode', ['90210'], 'number'],
    ['founded', ['1565', '2001'], 'number'],
    ['site', ['https://example.com/a'], 'url'],
    ['contact', ['desk@example.com'], 'email'],
  ])('shows %s as it was written, from a file and from rows', async (name, texts, type) => {
    const file = await infer([name, ...texts].join('\n'), en);
    const rows = texts.map((text) => ({ [name]: text }));
    const columns = inferColumns(rows);
    expect([file.columns[0].type.name, columns[0].type.name]).toEqual([type, type]);
    expect([shown(file.columns, file.rows), shown(columns, rows)]).toEqual([texts, texts]);
  });

  it.each(['id,name,,\n1,Ash,x,y\n2,Elm,x,y', 'id,name,,\na,Ash,x,y\nb,Elm,x,y'])(
    'keeps a header with unnamed columns',
    async (csv) => {
      const { columns, rows } = await infer(csv);
      expect([columns.map(({ id }) => id), rows.length]).toEqual([['id', 'name', 'Column 3', 'Column 4'], 2]);
    },
  );

  it('drops no row: not one with an error, too many cells or a total', async () => {
    const { columns, rows, issues } = await infer('Name,Count\na,1\nb,#N/A\nc,2,more\nTotal,3');
    expect(columns[1].type.name).toBe('number');
    expect(rows.map((row) => Object.values(row))).toEqual([
      ['a', 1, null],
      ['b', null, null],
      ['c', 2, 'more'],
      ['Total', 3, null],
    ]);
    expect(issues).toMatchObject([
      { line: 3, column: 'Count', text: '#N/A' },
      { line: 4, code: 'extraCells' },
    ]);
    expect(
      (
        await infer(
          await workbook({
            S: [
              ['A', 'B'],
              [1, { error: '#DIV/0!' }],
              [2, 3],
            ],
          }),
        )
      ).rows,
    ).toHaveLength(2);
  });

  it('reads numbers as people write them, and text without its padding', async () => {
    expect((await infer('a,b,c\n１２．５,7.25-,Köln\0\0')).rows).toEqual([{ a: 12.5, b: -7.25, c: 'Köln' }]);
  });

  it('takes the last row before the figures for the header, where narrower notes stand above it', async () => {
    expect((await infer('a,few,notes,\nName,Job,Age,Born\nAl,cook,30,1990\nBo,poet,40,1980')).rows).toHaveLength(2);
    expect((await infer('Name,Job,Age,Born\nAl,cook,unknown,unknown\nBo,poet,40,1980')).rows).toHaveLength(2);
  });

  it('does not take Polish for a price in pounds', async () => {
    const file = Buffer.from('City\n\xa3\xf3d\x9f\nGda\xf1sk', 'latin1');
    expect((await infer(file, en)).rows).toEqual([{ City: 'Łódź' }, { City: 'Gdańsk' }]);
  });

  it('reads the backslash of a Japanese code page as the yen sign', async () => {
    expect((await read([col.currency('it', { currency: 'JPY' })], 'It\n"\\1,200"\n-\\5')).rows).toEqual([
      { it: 1200 },
      { it: -5 },
    ]);
    expect((await read([col.currency('it', { currency: 'USD' })], 'It\n\\5')).rows).toEqual([]);
  });

  it('reads a column as its neighbours are written', async () => {
    expect((await infer('lat,size\n45.125,3.5')).rows).toEqual([{ lat: 45.125, size: 3.5 }]);
    expect((await infer('from;to\n01/02/2024;25/02/2024')).rows).toEqual([{ from: '2024-02-01', to: '2024-02-25' }]);
    expect((await read([col.number('lat'), col.number('size')], 'Lat;Size\n45.125;3,5', {})).rows).toEqual([
      { lat: 45_125, size: 3.5 },
    ]);
  });

  it('keeps a time that the clocks skip, in a column of times', async () => {
    const { columns, rows, issues } = await infer('at\n2010-03-14T01:00:00\n2010-03-14T02:00:00', {
      timeZone: 'America/New_York',
    });
    expect([columns[0].type.name, rows[1].at, issues.length]).toEqual(['dateTime', '2010-03-14T02:00:00', 1]);
    const slashed = [{ at: '2001/01/14 06:55' }];
    expect(shown(inferColumns(slashed), slashed, { ...en, locale: 'de' })).toEqual(['14.01.2001, 06:55']);
  });

  it('does not add amounts in two currencies', async () => {
    const file = await workbook({ S: [['Price'], [1], [2]] }, (sheet) =>
      ['"$"0', '"€"0'].forEach((code, at) => (sheet.getCell(at + 2, 1).numFmt = code)),
    );
    expect((await infer(file, en)).rows).toEqual([{ Price: '$1' }, { Price: '€2' }]);
  });
});

describe('sheets', () => {
  const data = [
    ['Name', 'Count'],
    ['Ash', 1],
  ];
  const columns = [col.text('name'), col.number('count')];

  it('are found behind a cover, named, and can be chosen', async () => {
    const file = await workbook({
      Cover: [['Name']],
      Data: data,
      More: [
        ['a', 'b'],
        [1, 2],
      ],
    });
    expect((await read(columns, file)).rows).toEqual([{ name: 'Ash', count: 1 }]);
    expect(await infer(file)).toMatchObject({
      rows: [{ Name: 'Ash' }],
      sheets: { current: 'Data', all: ['Cover', 'Data', 'More'] },
    });
    expect((await infer(file, { sheet: 'More' })).rows).toEqual([{ a: 1, b: 2 }]);
  });

  it('are visible unless they say that they are hidden', async () => {
    const file = patched(await workbook({ Data: data }), 'xl/workbook.xml', (xml) =>
      xml.replace(/state="\w+"/, 'state="show"'),
    );
    expect((await infer(file)).rows).toHaveLength(1);
  });

  it('are named when the only data is hidden', async () => {
    const file = await workbook({ Secret: data, Empty: [] }, (sheet) => (sheet.state = 'hidden'));
    await expect(read(columns, file)).rejects.toThrow('hidden sheet "Secret"');
    expect((await read(columns, file, { sheet: 'Secret' })).rows).toHaveLength(1);
  });

  it('may have a stray value in their last column', async () => {
    const file = await workbook(
      { S: [...data, ...Array.from({ length: 10_000 }, () => data[1])] },
      (sheet) => (sheet.getCell('XFD1').value = 'x'),
    );
    expect((await infer(file)).columns.map(({ id }) => id)).toEqual(['Name', 'Count', 'x']);
  });

  it('are refused for the size that they declare, without being read to the end', async () => {
    const file = await workbook({ S: Array.from({ length: 20_000 }, () => [1, 2]) });
    const cutShort = patched(file, 'xl/worksheets/sheet1.xml', (xml) =>
      xml.replace('<row r="9000"', '<c r="ZZZZZ1"/>$&'),
    );
    await expect(infer(cutShort, { limits: { cells: 30_000 } })).rejects.toThrow('limit of 30,000 cells');
  });
});

describe('other formats', () => {
  const columns = [
    col.text('name'),
    col.date('day'),
    col.percent('share'),
    col.currency('price', { currency: 'EUR' }),
    col.boolean('paid'),
    col.time('starts'),
  ];
  const rows = [{ name: 'Zoë 00501', day: '2024-03-01', share: 0.125, price: 1234.5, paid: true, starts: '09:30' }];

  it.each(['biff8', 'xlsb', 'ods', 'fods', 'xlml'])('read as %s, within the limits', async (bookType) => {
    const book = readBook(await (await exportXlsx(columns, rows, en)).arrayBuffer(), { cellNF: true });
    const file = write(book, { bookType, type: 'buffer' });
    expect(await read(columns, file)).toEqual({ rows, issues: [], unknownColumns: [] });
    await expect(read(columns, file, { limits: { cells: 8 } })).rejects.toThrow('limit of 8 cells');
    await expect(read(columns, file, { limits: { unpackedBytes: 500 } })).rejects.toThrow('more than the limit');
  });

  it.each([
    [col.percent('it'), 'percentage" office:value="0.125', '12,50 %', 0.125],
    [col.text('it'), 'percentage" office:value="0.125', '12.5%', '12.5%'],
    [col.text('it'), 'float" office:value="501', '00501', '00501'],
    [col.duration('it', { unit: 'h' }), 'time" office:time-value="-PT06H30M00S', '-6:30', -6.5],
    [col.duration('it', { unit: 'ms' }), 'time" office:time-value="PT00H00M01.25S', '00:01.25', 1250],
    [col.text('it'), 'time" office:time-value="PT36H00M01S', '36:00:01', '36:00:01'],
    [col.currency('it', { currency: 'EUR' }), 'currency" office:currency="EUR" office:value="5', '5 €', 5],
    [col.currency('it', { currency: 'USD' }), 'currency" office:currency="EUR" office:value="5', '5 €', undefined],
  ])('read an .ods cell whose format is on its column (%#)', async (column, typed, shown, value) => {
    const file = write(utils.book_new(utils.aoa_to_sheet([['It'], [7]])), { bookType: 'ods', type: 'buffer' });
    const cell = `<table:table-cell office:value-type="${typed}"><text:p>${shown}</text:p>`;
    const changed = patched(file, 'content.xml', (xml) => xml.replace(/<table:table-cell[^>]*"7".*?<\/text:p>/, cell));
    const { rows, issues } = await read([column], changed);
    expect([rows[0]?.it, issues.length]).toEqual([value, Number(value === undefined)]);
  });

  it("read the named euro format of Excel 2003's XML as money", async () => {
    const file = `<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
      <Styles><Style ss:ID="e"><NumberFormat ss:Format="Euro Currency"/></Style></Styles><Worksheet ss:Name="S"><Table>
      <Row><Cell><Data ss:Type="String">Price</Data></Cell></Row>
      <Row><Cell ss:StyleID="e"><Data ss:Type="Number">1234.5</Data></Cell></Row></Table></Worksheet></Workbook>`;
    expect((await infer(file)).rows).toEqual([{ Price: 1234.5 }]);
  });

  it('join no hidden or raised digits to a number in HTML', async () => {
    const file = `<table><tr><th>It<tr style="display:none"><td><span style="display: none"><b>0005</b></span>5<tr><td>7<sup>1</sup></table>`;
    expect((await infer(file)).rows).toEqual([{ It: '5' }, { It: '7¹' }]);
    const { rows, issues } = await read([col.number('it')], file);
    expect([rows, issues.map(({ text }) => text)]).toEqual([[{ it: 5 }], ['7¹']]);
  });

  it('refuse an .ods cell that is repeated past the limit, before it is repeated', async () => {
    const file = write(utils.book_new(utils.aoa_to_sheet([['a']])), { bookType: 'ods', type: 'buffer' });
    const repeat = (xml) =>
      xml
        .replace('<table:table-row', '$& table:number-rows-repeated="1000000"')
        .replace('<table:table-cell', '$& table:number-columns-repeated="16000"');
    await expect(infer(patched(file, 'content.xml', repeat))).rejects.toThrow('passes the limit');
  });

  it.each(['<meta charset="windows-1251">', '<style>td{}</style><meta content="text/html; charset=windows-1251">'])(
    'read an HTML table after %s',
    async (start) => {
      const html = `${start}<table><tr><th colspan=2>Report<tr><th>Name<th>Note<tr><td rowspan=2> \xc8\xe2\xe0\xed <td>a &amp; <b>caf&eacute;</b><br>b<tr><td>00501</table>`;
      expect((await infer(Buffer.from(html, 'latin1'))).rows).toEqual([
        { Name: 'Иван', Note: 'a & café\nb' },
        { Name: 'Иван', Note: '00501' },
      ]);
    },
  );

  it('refuse markup with no table, and take a bracket in a CSV header for text', async () => {
    await expect(infer('<?xml version="1.0"?><feed/>')).rejects.toThrow('neither CSV text nor a workbook');
    expect((await infer('<18,<65\n1,2')).rows).toEqual([{ '<18': 1, '<65': 2 }]);
  });
});

describe('bytes that could mean two things get a question', () => {
  it('in a German file that was forced to commas', async () => {
    const columns = [col.text('name'), col.number('count')];
    const de = { locale: 'de-DE' };
    const file = await exportCsv(columns, [{ name: 'a', count: 1234 }], { ...de, delimiter: ',' });
    expect((await importRows(columns, file, de)).issues).toMatchObject([{ code: 'ambiguous' }]);
    expect((await importRows(columns, file, { ...de, readings: { count: 'decimalComma' } })).rows[0].count).toBe(1234);
  });

  it('in a raw file with a bare 12.5 for a percentage', async () => {
    const columns = [col.boolean('paid'), col.percent('share')];
    expect((await read(columns, '\ufeffPaid,Share\r\ntrue,12.5\r\n')).issues).toMatchObject([{ code: 'ambiguous' }]);
    expect(
      (await read(columns, '\ufeffPaid,Share\r\ntrue,12.5\r\ntrue,0.5\r\n')).rows.map(({ share }) => share),
    ).toEqual([12.5, 0.5]);
  });
});
