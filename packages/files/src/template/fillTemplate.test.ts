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

async function fill(file, { headers, onProgress, signal, data = rows, ...place } = {}) {
  const options = { locale: 'en-US', headers, onProgress, signal, template: { file: await file, ...place } };
  const bytes = new Uint8Array(await (await exportXlsx(columns, data, options)).arrayBuffer());
  const parts = unzipSync(bytes);
  const opened = await openWorkbook(bytes, { limits: { unpackedBytes: 1e8, cells: 1e6 } });
  return {
    parts,
    xml: (path = sheetPath) => strFromU8(parts[path]),
    values: await opened.read('Report'),
    sheet: async () => (await new ExcelJS.Workbook().xlsx.load(bytes)).getWorksheet('Report'),
  };
}
const withTable = (more) =>
  template((sheet) => {
    const columns = [{ name: 'Name' }, { name: 'Total' }];
    sheet.addTable({ name: 'Sales', ref: 'A1', columns, rows: [[null, null]], ...more });
  });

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
