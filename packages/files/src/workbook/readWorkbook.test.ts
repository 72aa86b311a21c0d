import ExcelJS from 'exceljs';
import * as fc from 'fast-check';
import { strToU8, unzipSync, Zip, ZipDeflate, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { explainOleFile } from './explainOleFile';
import { openWorkbook } from './readWorkbook';
import { XmlScanner } from './XmlScanner';

const options = { locale: 'en-US', limits: { unpackedBytes: 2 ** 24, cells: 100_000 } };
const rel = (id, kind, target) =>
  `<Relationship Id="${id}" Type="http://purl.oclc.org/ooxml/officeDocument/relationships/${kind}" Target="${target}"/>`;
const zip = (parts, level = 6) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level });

function book(rows, { strings = '', styles = '', settings = '', target = 'sheets/a b.xml', level = 6 } = {}) {
  const related = rel('a', 'worksheet', target) + rel('b', 'sharedStrings', 's.xml') + rel('c', 'styles', 'f.xml');
  const parts = {
    '_rels/.rels': `<Relationships>${rel('a', 'officeDocument', '/xl/book.xml')}</Relationships>`,
    'xl/book.xml': `<workbook><workbookPr ${settings}/><sheets><sheet name="S" r:id="a"/></sheets></workbook>`,
    'xl/_rels/book.xml.rels': `<Relationships>${related}</Relationships>`,
    'xl/sheets/a b.xml': `<?xml version="1.0"?><x:worksheet><x:sheetData>${rows}</x:sheetData></x:worksheet>`,
    'xl/s.xml': `<sst>${strings}</sst>`,
    'xl/f.xml': `<styleSheet>${styles}</styleSheet>`,
  };
  return zip(parts, level);
}
const read = async (bytes, more = {}) => (await openWorkbook(bytes, { ...options, ...more })).read('S');
const cell = async (xml, parts) => (await read(book(`<row>${xml}</row>`, parts))).rows[0]?.[0];
function formatted(value, format, settings) {
  const isCode = typeof format === 'string';
  const custom = isCode ? `<numFmts><numFmt numFmtId="200" formatCode='${format}'/></numFmts>` : '';
  const styles = `${custom}<cellStyleXfs><xf numFmtId="9"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="${isCode ? 200 : format}"/></cellXfs>`;
  return cell(`<c s="1"><v>${value}</v></c>`, { styles, settings });
}
const one = '<row><c><v>1</v></c></row>';

describe('cells', () => {
  it("reads another program's workbook, with its row numbers and hidden sheets", async () => {
    const made = new ExcelJS.Workbook();
    made.addWorksheet('R&D', { state: 'veryHidden' });
    const link = { text: 'Site', hyperlink: 'https://example.com' };
    const rich = { richText: [{ text: 'a ' }, { text: 'b', font: { bold: true } }] };
    const day = new Date('2024-02-29');
    made.addWorksheet('S').getRow(3).values = [link, rich, null, false, { formula: '1+1', result: 2 }, day];
    const opened = await openWorkbook(new Uint8Array(await made.xlsx.writeBuffer()), options);
    expect(opened.sheets).toEqual([
      { name: 'R&D', hidden: true },
      { name: 'S', hidden: false },
    ]);
    expect(await opened.read('S')).toEqual({
      lines: [3],
      rows: [['Site', 'a b', null, false, 2, { serial: 45351, wall: day.getTime(), hasTime: false }]],
    });
    await expect(opened.read('T')).rejects.toThrow('Its sheets are "R&D" and "S".');
  });

  it.each([
    ['<c t="inlineStr"><is>\n<r><t>東京</t></r><rPh><t>トウキョウ</t></rPh></is></c>', '東京'],
    ["<x:c t = 'inlineStr'><x:is><x:t><![CDATA[<&amp;>]]></x:t></x:is></x:c>", '<&amp;>'],
    ['<c t="str"><f>A1&gt;2</f><v>&amp;lt;&#x1F600;&#65;_x000D__x005F_x0041_</v></c>', '&lt;😀A\r_x0041_'],
    ['<c t="str"><f>""</f><v></v></c>', undefined],
    ['<c><f>1+1</f><v/></c>', { error: expect.stringContaining('no saved result') }],
    ['<c t="e"><v>#N/A</v></c>', { error: '#N/A' }],
    ['<!-- <c> --><c><v>0.30000000000000004</v></c>', 0.3],
    ['<c><v>9007199254740991</v></c>', 9007199254740991],
    ['<c><v>1234567890123456789</v></c>', '1234567890123456789'],
    ['<c t="d"><v>2024-02-29T12:00:00</v></c>', { serial: 45351.5, wall: Date.UTC(2024, 1, 29, 12), hasTime: true }],
    ['<c t="d"><v>2023-02-29</v></c>', '2023-02-29'],
  ])('reads %s', async (xml, value) => expect(await cell(xml)).toEqual(value));

  it('counts an empty shared string among the others', async () => {
    expect(await cell('<c t="s"><v>1</v></c>', { strings: '<si/><si><t>b</t></si>' })).toBe('b');
  });

  it('places sparse cells and those with no reference', async () => {
    const rows = '<row r="2"><c r="C2"><v>1</v></c><c><v>2</v></c><c r="XFD2" s="1"/></row><row/>' + one;
    expect(await read(book(`${rows}<row><c r="A9"><v>3</v></c></row>`))).toEqual({
      lines: [2, 4, 9],
      rows: [[null, null, 1, 2], [1], [3]],
    });
  });

  it('scans the same wherever the XML is cut', async () => {
    const xml = `<?xml v="1"?><a x='>'>b&amp;\r\nc<!-- > --><![CDATA[<d>]]><p:e x="1"/></a>`;
    await fc.assert(
      fc.property(fc.array(fc.nat(xml.length)), (cuts) => {
        const seen = [];
        const scanner = new XmlScanner({
          open: (name, tag) => seen.push(name, tag.get('x')),
          text: (t) => seen.push(t),
        });
        [0, ...cuts.sort((a, b) => a - b)].forEach((from, at) => scanner.push(xml.slice(from, cuts[at])));
        scanner.finish();
        expect(seen).toEqual(['a', '>', 'b&\nc', '<d>', 'e', '1']);
      }),
    );
  });
});

describe('number formats', () => {
  it.each([
    [59, 14, '', '1900-02-28T00:00', false],
    [61, 31, '', '1900-03-01T00:00', false],
    [0, 57, 'date1904="true"', '1904-01-01T00:00', false],
    [45351.354166666664, 22, '', '2024-02-29T08:30:00.000', true],
    [45351, '[Red][$-411]ggge"年"m"月"d"日";@', '', '2024-02-29T00:00', false],
    [45351, 'yyyy-mm-dd hh:mm:ss.000', '', '2024-02-29T00:00', true],
  ])('reads %s under %s %s as %s', async (serial, format, settings, iso, hasTime) => {
    expect(await formatted(serial, format, settings)).toMatchObject({ wall: Date.parse(`${iso}Z`), hasTime });
  });

  it('gives the day that never was as text', async () => expect(await formatted(60, 14)).toBe('1900-02-29'));

  it('keeps the days of an elapsed time', async () => {
    expect(await formatted(60.5, '[h]:mm')).toMatchObject({ serial: 60.5, hasTime: true });
  });

  it.each(['0 "days"', '[Red]0.00', '0.00E+00', 'General', '#,##0\\ \\m', '@', 4])(
    'sees no date in %s',
    async (code) => {
      expect(await formatted(5, code)).toBe(5);
    },
  );

  it.each([
    [420, '00000', '00420'],
    [1234567, '000\\-00\\-0000', '001-23-4567'],
    [2134, '[&lt;=99999]00000;00000\\-0000', '02134'],
    [-1234.5, '"$"#,##0.00_);[Red]\\("$"#,##0.00\\)', '($1,234.50)'],
    [1.005, '#,##0.00\\ [$€-407]', '1.01 €'],
  ])('shows %s under %s', async (number, code, text) =>
    expect(await formatted(number, code)).toMatchObject({ number, text }),
  );

  it('marks a percentage', async () => {
    expect(await formatted(0.075, 10)).toEqual({ number: 0.075, text: '7.50%', percent: true });
  });
});

describe('packages', () => {
  it.each(['/xl/sheets/a%20b.xml', '../XL/./sheets/A B.xml', 'sheets\\a b.xml', 'xl/sheets/a b.xml'])(
    'follows the path %s',
    async (target) => expect((await read(book(one, { target }))).rows).toEqual([[1]]),
  );

  it('reads a zip with data descriptors', async () => {
    const chunks = [];
    const streamed = new Zip((_, chunk) => chunks.push(chunk));
    for (const [name, bytes] of Object.entries(unzipSync(book(one)))) {
      const file = new ZipDeflate(name);
      streamed.add(file);
      file.push(bytes, true);
    }
    streamed.end();
    expect((await read(Buffer.concat(chunks))).rows).toEqual([[1]]);
  });

  it('reads zip64', async () => {
    const made = new ExcelJS.Workbook();
    made.addWorksheet('S').addRow([1]);
    const plain = Buffer.from(await made.xlsx.writeBuffer());
    const [count, start] = [plain.readUInt16LE(plain.length - 12), plain.readUInt32LE(plain.length - 6)];
    const wide = (...values) => Buffer.from(BigUint64Array.from(values, BigInt).buffer);
    const parts = [plain.subarray(0, start)];
    for (let at = start, left = count; left > 0; left--) {
      const entry = Buffer.from(plain.subarray(at, (at += 46 + plain.readUInt16LE(at + 28))));
      parts.push(entry, Buffer.of(1, 0, 24, 0), wide(...[24, 20, 42].map((field) => entry.readUInt32LE(field))));
      entry.fill(255, 20, 28).fill(255, 42, 46).writeUInt16LE(28, 30);
    }
    const end = Buffer.concat(parts).length;
    parts.push(Buffer.from('PK\x06\x06'), wide(44), Buffer.alloc(12), wide(count, count, end - start, start));
    parts.push(Buffer.from('PK\x06\x07\0\0\0\0'), wide(end), Buffer.of(1, 0, 0, 0));
    parts.push(Buffer.from(plain.subarray(-22)).fill(255, 8, 20));
    expect((await read(Buffer.concat(parts))).rows).toEqual([[1]]);
  });

  it('calls a file cut off wherever it was cut', async () => {
    const bytes = book(one);
    for (let end = 2; end < bytes.length - 2; end += 13) {
      await expect(read(bytes.subarray(0, end))).rejects.toThrow('cut off');
    }
  });

  it('notices a changed byte', async () => {
    const bytes = Buffer.from(book(one, { level: 0 }));
    bytes.write('7', bytes.indexOf('<v>1') + 3);
    await expect(read(bytes)).rejects.toThrow('damaged');
  });

  it.each([
    ['content.xml', 'not an .xlsx workbook'],
    ['word/document.xml', 'a .docx file'],
    ['xl/workbook.bin', 'a .xlsb file'],
    ['Index/Document.iwa', 'a .numbers file'],
    ['photo.png', 'not an .xlsx workbook'],
  ])('names a zip that holds %s', (name, cause) => expect(read(zip({ [name]: '' }))).rejects.toThrow(cause));

  it('counts the bytes that really unpack, whatever the zip claims', async () => {
    const bytes = Buffer.from(book('<row/>'.repeat(400_000)));
    bytes.writeUInt32LE(10, bytes.lastIndexOf('xl/sheets/a b.xml') - 22);
    await expect(read(bytes, { limits: { unpackedBytes: 2 ** 20, cells: 9 } })).rejects.toThrow('limit of 1 MB');
  });

  it('refuses far-flung cells by name', async () => {
    await expect(cell('<c r="ZZZZZZ1"><v>1</v></c>')).rejects.toThrow('ZZZZZZ1');
    const rows = Array.from({ length: 9 }, (_, at) => `<row><c r="XFD${at + 1}"><v>1</v></c></row>`);
    await expect(read(book(rows.join('')))).rejects.toThrow('100,000 cells at XFD7');
  });

  it('stops when aborted', () => expect(read(book(one), { signal: AbortSignal.abort('no') })).rejects.toBe('no'));

  it('tells an encrypted workbook from an old one', () => {
    const ole = (stream) => Buffer.concat([Buffer.alloc(1152), Buffer.from(stream, 'utf16le')], 2048);
    expect(explainOleFile(ole('EncryptedPackage'), {})).toContain('password');
    expect(explainOleFile(ole('Workbook'), {})).toContain('.xls)');
  });
});
