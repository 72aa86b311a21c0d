import { columnsFor } from 'colonnade/columns';
import { exportXlsx } from 'colonnade/files';
import ExcelJS from 'exceljs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { openWorkbook } from '../workbook/readWorkbook';
import { readsElsewhere, shiftFormula } from './shiftFormula';

const col = columnsFor();
const columns = [col.text('name'), col.currency('total', { currency: 'USD' }), col.date('due')];
const rows = [
  { name: '=A&B', total: 1.5, due: '2024-02-29' },
  { name: '007', total: 2, due: null },
  { name: 'C', total: 4, due: '2024-03-01' },
];
const sheetPath = 'xl/worksheets/sheet1.xml';

async function template(build = () => {}, edits = {}) {
  const book = new ExcelJS.Workbook();
  build(book.addWorksheet('Report'), book);
  const parts = unzipSync(new Uint8Array(await book.xlsx.writeBuffer()));
  for (const [path, edit] of Object.entries(edits)) {
    if (edit) parts[path] = strToU8(edit(parts[path] ? strFromU8(parts[path]) : ''));
    else delete parts[path];
  }
  return new Blob([zipSync(parts)]);
}

async function fill(file, { headers, onProgress, signal, data = rows, cols = columns, ...place } = {}) {
  const options = { locale: 'en-US', headers, onProgress, signal, template: { file: await file, ...place } };
  const bytes = new Uint8Array(await (await exportXlsx(cols, data, options)).arrayBuffer());
  const parts = unzipSync(bytes);
  const opened = await openWorkbook(bytes, { limits: { unpackedBytes: 1e8, cells: 1e6 } });
  return {
    parts,
    xml: (path = sheetPath) => strFromU8(parts[path]),
    values: await opened.read('Report'),
    sheet: async () => (await new ExcelJS.Workbook().xlsx.load(bytes)).getWorksheet('Report'),
  };
}
const withTable = (more, build = () => {}, edits = {}) =>
  template((sheet) => {
    const columns = [{ name: 'Name' }, { name: 'Total' }];
    sheet.addTable({ name: 'Sales', ref: 'A1', columns, rows: [[null, null]], ...more });
    build(sheet);
  }, edits);

describe('what is written', () => {
  it('starts at the start cell, among the cells that are there', async () => {
    const file = template((sheet) => {
      for (const ref of ['A1', 'A4', 'F4', 'B9']) sheet.getCell(ref).value = ref;
    });
    const filled = await fill(file, { start: 'b3' });
    const sheet = await filled.sheet();
    expect(filled.values.lines).toEqual([1, 3, 4, 5, 6, 9]);
    expect(sheet.getRow(3).values.slice(2)).toEqual(['Name', 'Total', 'Due']);
    expect(sheet.getRow(4).values.slice(1)).toEqual(['A4', '=A&B', 1.5, new Date('2024-02-29'), undefined, 'F4']);
    expect(filled.xml()).toContain('<dimension ref="A1:F9"/>');
  });

  it('writes many rows without headers, and reports progress', async () => {
    let done;
    const data = Array.from({ length: 3000 }, (_, at) => ({ name: `é${at}` }));
    const { values, xml } = await fill(template(), { headers: false, data, onProgress: (count) => (done = count) });
    expect([values.rows, done]).toEqual([data.map(({ name }) => [name]), 3000]);
    expect(xml()).toContain('ref="A1:C3000"');
  });

  it('counts days from 1904 where the workbook does', async () => {
    const { values } = await fill(template((_, book) => (book.properties.date1904 = true)));
    expect(values.rows[1][2]).toMatchObject({ serial: 43889, wall: Date.UTC(2024, 1, 29) });
  });

  it("takes the cell's style, else the first row's, else the column's, and fills in only General", async () => {
    const file = template((sheet) => {
      sheet.getCell('B2').style = { font: { bold: true }, numFmt: '0.000' };
      sheet.getCell('B3').font = { italic: true };
      sheet.getColumn(3).font = { size: 20 };
    });
    const sheet = await (await fill(file)).sheet();
    expect(sheet.getCell('B3').style).toMatchObject({ font: { italic: true }, numFmt: '"$"#,##0.00' });
    expect(sheet.getCell('B4').style).toMatchObject({ font: { bold: true }, numFmt: '0.000' });
    expect(sheet.getCell('C4').style).toMatchObject({ font: { size: 20 }, numFmt: expect.stringContaining('yyyy') });
  });

  it('fills a sheet with prefixes and no references, in a workbook with no styles', async () => {
    const file = template(undefined, {
      [sheetPath]: () =>
        `<x:worksheet xmlns:x='urn:x'><x:sheetData><x:row><x:c/><x:c/><x:c/><x:c><x:v>9</x:v></x:c></x:row></x:sheetData></x:worksheet>`,
      'xl/styles.xml': null,
      'xl/_rels/workbook.xml.rels': (xml) => xml.replace(/<Relationship [^>]*styles[^>]*>/, ''),
    });
    const { values, xml } = await fill(file, { headers: false });
    expect(values.rows[0]).toMatchObject(['=A&B', { text: '$1.50' }, { serial: 45351 }, 9]);
    expect(xml()).not.toMatch(/<\/?(c|row|v|t)\b/);
  });
});

describe('what is kept', () => {
  it('copies the other parts byte for byte', async () => {
    const file = await template((sheet, book) => {
      sheet.mergeCells('E1:F2');
      sheet.addImage(book.addImage({ buffer: Buffer.of(1, 2, 3), extension: 'png' }), 'H1:I2');
      book.addWorksheet('Notes').addRow(['Kept', { formula: 'LEN(A1)', result: 4 }]);
    });
    const before = unzipSync(new Uint8Array(await file.arrayBuffer()));
    const { parts, xml } = await fill(file);
    const changed = Object.keys(before).filter((path) => !Buffer.from(before[path]).equals(parts[path]));
    expect(changed.sort()).toEqual(['xl/styles.xml', 'xl/workbook.xml', sheetPath]);
    expect(xml()).toMatch(/<mergeCell ref="E1:F2"\/>.*<drawing /);
  });

  it('leaves no stale result, on this sheet or one that reads it', async () => {
    const file = template((sheet, book) => {
      sheet.getCell('E1').value = { formula: 'SUM(B:B)', result: 0 };
      book.addWorksheet('Sum').addRow([{ formula: 'Report!E1', result: 0 }]);
    });
    const { xml } = await fill(file);
    expect(xml()).toContain('<f>SUM(B:B)</f></c>');
    expect(xml('xl/worksheets/sheet2.xml')).toContain('<f>Report!E1</f></c>');
    expect(xml('xl/workbook.xml')).toContain('fullCalcOnLoad="1"');
  });

  it('gives cells their own formula when the shared one is overwritten, and drops the chain', async () => {
    const chain = '<Relationship Id="c" Type="x/calcChain" Target="calcChain.xml"/>';
    const file = template((sheet) => sheet.fillFormula('C4:D5', 'H4+$H$1', [0, 0, 0, 0]), {
      'xl/calcChain.xml': () => '<calcChain><c r="C4" i="1"/></calcChain>',
      'xl/_rels/workbook.xml.rels': (xml) => xml.replace('</Rel', `${chain}$&`),
    });
    const filled = await fill(file, { overwrite: true });
    const sheet = await filled.sheet();
    expect(['D4', 'C5', 'D5'].map((ref) => sheet.getCell(ref).formula)).toEqual(['I4+$H$1', 'H5+$H$1', 'I5+$H$1']);
    expect(Object.keys(filled.parts).join() + filled.xml('xl/_rels/workbook.xml.rels')).not.toContain('calcChain');
  });

  it('shifts only references', () => {
    expect(shiftFormula(`LOG10(A1)&"A1"&'Q1'!$A1&T[[#This Row],[B2]]&SUM(A:B,1:$2)*1E3`, 1, 1)).toBe(
      `LOG10(B2)&"A1"&'Q1'!$A2&T[[#This Row],[B2]]&SUM(B:C,2:$2)*1E3`,
    );
    const formulas = ['SUM(A1:B2)&"a!"', "'A b'!A1", 'Rate*2', 'SUM(T[a])', 'INDIRECT(A1)'];
    expect(formulas.map(readsElsewhere)).toEqual([false, true, true, true, true]);
  });

  it('grows a table down and across', async () => {
    const table = (await fill(withTable())).xml('xl/tables/table1.xml');
    expect(table.match(/ ref="[^"]*"/g)).toEqual([' ref="A1:C4"', ' ref="A1:C4"']);
    expect(table).toContain('<tableColumn id="3" name="Due"/>');
  });

  it("fills a table's calculated column on the new rows", async () => {
    const columns = ['Name', 'Total', 'Due', 'Tax'].map((name) => ({ name }));
    const file = template((sheet) => sheet.addTable({ name: 'Sales', ref: 'A1', columns, rows: [[null]] }), {
      'xl/tables/table1.xml': (xml) =>
        xml.replace(/(name="Tax"[^>]*)\/>/, '$1><calculatedColumnFormula>B2*2</calculatedColumnFormula></tableColumn>'),
    });
    const sheet = await (await fill(file, { start: 'A2', headers: false })).sheet();
    expect(sheet.getCell('D4').formula).toBe('B4*2');
  });

  it('grows a filter', async () => {
    const file = template((sheet) => (sheet.autoFilter = 'A1:C1'));
    expect((await fill(file, { start: 'A2', headers: false })).xml()).toContain('<autoFilter ref="A1:C4"/>');
  });
});

describe('what is refused', () => {
  it.each(['Total', 0, { formula: 'A1' }])('overwrites %j only when told to', async (value) => {
    const file = template((sheet) => (sheet.getCell('B4').value = value));
    await expect(fill(file)).rejects.toThrow('overwrite cell B4 of the sheet "Report"');
    expect((await fill(file, { overwrite: true })).values.rows[3][1].number).toBe(4);
  });

  it('never hides a value under a merged cell, or breaks an array or a table', async () => {
    const overwrite = true;
    const merged = template((sheet) => sheet.mergeCells('A2:B2'));
    await expect(fill(merged, { overwrite })).rejects.toThrow(/B2 .* merged/);
    const array = template(
      (sheet) => (sheet.getCell('A1').value = { formula: 'H1:H3', shareType: 'array', ref: 'A1:A3' }),
    );
    await expect(fill(array, { overwrite, start: 'A2' })).rejects.toThrow(/A2 .* array/);
    await expect(fill(withTable(), { overwrite, headers: false })).rejects.toThrow(
      'A1 is a header of the table "Sales"',
    );
    await expect(fill(withTable({ totalsRow: true }), { overwrite })).rejects.toThrow(/total row .* A3/);
  });

  it.each([
    [{ sheet: 'Nope' }, 'Its sheets are "Report".'],
    [{ start: '4B' }, 'The start cell "4B"'],
    [{ start: 'A0' }, 'The start cell "A0"'],
    [{ start: 'XFD1' }, 'The columns do not fit'],
    [{ start: 'A1048574' }, 'ends at row 1,048,576'],
    [{ signal: AbortSignal.abort(new Error('Stop')) }, 'Stop'],
  ])('explains %j', (options, cause) => expect(fill(template(), options)).rejects.toThrow(cause));
});

const tablePath = 'xl/tables/table1.xml';
const withRows = (xml, after = '') =>
  template(undefined, {
    [sheetPath]: () => `<worksheet xmlns:r="urn:r"><sheetData>${xml}</sheetData>${after}</worksheet>`,
  });

describe('a table that grows', () => {
  const names = { start: 'A2', headers: false, cols: columns.slice(0, 1), overwrite: true };
  const third = (header) => ({ cols: [...columns.slice(0, 2), { ...columns[2], header }] });

  it.each([
    ['merged cells beside the rows', (sheet) => sheet.mergeCells('B4:C4'), 'over the merged cells B4:C4'],
    ['merged cells that a row starts', (sheet) => sheet.mergeCells('A4:B4'), 'over the merged cells A4:B4'],
    [
      'a sum of its column',
      (sheet) => (sheet.getCell('B4').value = { formula: 'SUM(Sales[Total])' }),
      'over B4, which',
    ],
    ['a note', (sheet) => (sheet.getCell('B3').value = 'Net'), 'over B3, which'],
    ["the sheet's filter", (sheet) => (sheet.autoFilter = 'B4:D9'), 'the filter on B4:D9'],
  ])('is refused over %s', (_, build, cause) => expect(fill(withTable({}, build), names)).rejects.toThrow(cause));

  it('takes in styled and blank cells, and stops short of what lies below', async () => {
    const file = withTable({}, (sheet) => {
      sheet.getCell('B3').font = { bold: true };
      sheet.getCell('B4').value = ' ';
      sheet.getCell('B5').value = { formula: 'SUM(Sales[Total])' };
      sheet.mergeCells('A6:B6');
    });
    expect((await fill(file, names)).xml(tablePath)).toContain('ref="A1:B4"');
  });

  it('is refused over a formula in a new column, below the rows', async () => {
    const file = withTable({ rows: Array(6).fill([null]) }, (sheet) => (sheet.getCell('C7').value = { formula: '1' }));
    await expect(fill(file)).rejects.toThrow('over C7, which');
  });

  it.each([
    ['a\tb', 'a_x0009_b'],
    ['a\r\nb', 'a_x000d__x000a_b'],
    ['<_x0041_>', '&lt;_x005F_x0041_&gt;'],
  ])('names a new column exactly as its cell: %j', async (header, name) => {
    const { xml, values } = await fill(withTable(), third(header));
    expect(xml(tablePath)).toContain(`name="${name}"`);
    expect(values.rows[0][2]).toBe(header);
  });

  it.each([
    ['DUE ', 'Due'],
    [2024, '2024'],
  ])('names a new column by the header %j that the template has, as text', async (own, header) => {
    const { xml, values } = await fill(
      withTable({}, (sheet) => (sheet.getCell('C1').value = own)),
      third(header),
    );
    expect(xml(tablePath)).toContain(`name="${own}"`);
    expect(values.rows[0][2]).toBe(String(own));
  });

  it.each(['NAME', 'x'.repeat(256), ' '])('refuses a name that is repeated, too long or blank (%#)', async (header) => {
    const filled = fill(withTable(), { start: 'B1', cols: third(header).cols.slice(1) });
    await expect(filled).rejects.toThrow('cell C1 cannot name a column of the table "Sales"');
  });

  it('gains no column where a query gives the columns', async () => {
    const file = withTable({}, undefined, {
      [tablePath]: (xml) => xml.replace('<table ', '$&tableType="queryTable" '),
    });
    expect((await fill(file)).xml(tablePath)).toContain('ref="A1:B4"');
  });

  it('is not run into by a filter', async () => {
    const file = withTable({ ref: 'D3' }, (sheet) => (sheet.autoFilter = 'A1:E1'));
    await expect(fill(file)).rejects.toThrow('"Sales" and the filter on A1:E1');
  });
});

describe('links', () => {
  const relationships = 'xl/worksheets/_rels/sheet1.xml.rels';
  const link = (text) => ({ text, hyperlink: `https://example.com/${text}` });

  it('go with the cell that is overwritten, and so does their address', async () => {
    const file = template((sheet) => (sheet.getCell('A2').value = link('old')));
    const { xml } = await fill(file, { overwrite: true });
    expect(xml() + xml(relationships)).not.toMatch(/hyperlink|example/);
  });

  it('stay on a header that is kept, and on the rest of a range', async () => {
    const build = (sheet) => sheet.addRows([[link('Name')], [link('range')]]);
    const file = template(build, { [sheetPath]: (xml) => xml.replace('ref="A2"', 'ref="A2:D5"') });
    const { xml } = await fill(file, { overwrite: true });
    expect([...xml().matchAll(/<hyperlink [^>]*ref="(.*?)"/g)].map(([, ref]) => ref)).toEqual(['A1', 'D2:D4', 'A5:D5']);
    expect(xml(relationships).match(/example/g)).toHaveLength(2);
  });
});

describe('number formats', () => {
  const formatIn = async (numFmt, column, value) => {
    const file = template((sheet) => (sheet.getCell('A1').numFmt = numFmt));
    const filled = await fill(file, { headers: false, cols: [column], data: [{ value }] });
    return (await filled.sheet()).getCell('A1').numFmt ?? 'General';
  };

  it.each([
    ['@', col.date('value'), '2024-03-05', 'mmm d", "yyyy'],
    ['@*.', col.date('value'), '2024-03-05', 'mmm d", "yyyy'],
    ['#,##0.00', col.date('value'), '2024-03-05', 'mmm d", "yyyy'],
    ['@', col.time('value'), '09:30', 'hh:mm:ss'],
    ['@', col.duration('value'), 5000, expect.stringContaining('[h]')],
    ['@', col.number('value'), 1.5, 'General'],
    ['@', col.boolean('value'), true, 'General'],
    ['d/m/yy', col.currency('value', { currency: 'USD' }), 2, '"$"#,##0.00'],
    ['General', col.percent('value'), 1e-20, `0.0${'#'.repeat(19)}%`],
  ])('replaces %s where it would misread the value (%#)', async (own, column, value, code) => {
    expect(await formatIn(own, column, value)).toEqual(code);
  });

  it.each([
    ['[Red]dd.mm.yyyy;@', col.date('value'), '2024-03-05'],
    ['mm:ss.00', col.duration('value'), 5000],
    ['0.0 "days"', col.number('value'), 2],
    [';;;', col.number('value'), 2],
    ['0.000', col.text('value'), 'a'],
  ])('keeps %s', async (own, column, value) => expect(await formatIn(own, column, value)).toBe(own));
});

describe('large and odd sheets', () => {
  async function declaring(file, path, size) {
    const bytes = Buffer.from(await (await file).arrayBuffer());
    bytes.writeUInt32LE(size, bytes.lastIndexOf(path) - 22);
    return new Blob([bytes]);
  }

  it('copies the rows that it does not write as they are, however many', async () => {
    const kept = Array.from(
      { length: 20_000 },
      (_, at) => `<row  r='${at + 1}'><c r="E${at + 1}" t="str"><v>é😀</v></c></row>`,
    );
    const { xml, values } = await fill(withRows(kept.join('')), { start: 'A3001', data: Array(2000).fill(rows[2]) });
    expect(xml().includes(kept.slice(0, 3000).join('')) && xml().includes(kept.slice(5001).join(''))).toBe(true);
    expect(values.rows.filter((row) => row[0] === 'C' && row[4] === 'é😀')).toHaveLength(2000);
  });

  it('sorts rows that are out of order, and joins those that repeat', async () => {
    const cell = (ref) => `<row r="${ref[1]}"><c r="${ref}"><v>7</v></c></row>`;
    const { xml } = await fill(withRows(['E9', 'E2', 'D2'].map(cell).join('')));
    expect(xml().match(/(?<=r=")(\d|[DE]\d)/g)).toEqual(['1', '2', 'D2', 'E2', '3', '4', '9', 'E9']);
  });

  it('refuses by the declared size of any sheet, before it asks for a row', async () => {
    const file = template((_, book) => book.addWorksheet('Large'));
    const data = { [Symbol.iterator]: () => expect.unreachable() };
    const filled = fill(declaring(file, 'xl/worksheets/sheet2.xml', 2 ** 28), { data });
    await expect(filled).rejects.toThrow('limit of 256 MB');
  });

  it('fills a template whose zip states a wrong size', async () => {
    const [wrong, right] = [await fill(declaring(template(), sheetPath, 10)), await fill(template())];
    expect(wrong.xml()).toBe(right.xml());
  });

  it('refuses more elements than it can hold', async () => {
    await expect(fill(withRows(`<row>${'<c/>'.repeat(1_000_001)}</row>`))).rejects.toThrow('too many');
  });

  it('refuses a header that is longer than a cell', async () => {
    const cols = [{ ...columns[0], header: 'x'.repeat(32_768) }];
    await expect(fill(template(), { cols })).rejects.toThrow('Cell A1, name: the text has 32,768 characters');
  });
});
