import { ruleMessages } from '@colonnade/columns/internal';
import { formatMessages } from '@colonnade/formatters/internal';
import { columnsFor, defineEnum } from 'colonnade/columns';
import { exportCsv, exportXlsx, importRows, inferRows } from 'colonnade/files';
import * as fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { cases, damage, damageBytes, LONG, longRun, smallDamage, wordedAs } from '../../../../scripts/fuzzing';
import { workbookMessages } from '../workbook/workbookMessages';
import { importMessages } from './importMessages';

const REFUSAL = wordedAs(importMessages, workbookMessages);
// What a cell's reader throws becomes an issue, so only the wording shows that nothing was thrown.
const ISSUE = wordedAs(importMessages, formatMessages, ruleMessages);

const col = columnsFor();
const columns = [
  col.text('name'),
  col.number('count', { total: 'sum' }),
  col.currency('price', { currency: 'EUR', minorUnits: true }),
  col.percent('share'),
  col.date('day'),
  col.dateTime('at'),
  col.time('opens'),
  col.duration('took'),
  col.boolean('paid'),
  col.enum('size', defineEnum({ s: 'Small', l: 'Large, "very"' })),
  col.tags('tags'),
];
const rows = ['Zoë', '=two\nlines', '<東京> & "_x0041_"'].map((name, at) => ({
  name,
  count: 1234.5 - at * 1000,
  price: 199_999 * at,
  share: at / 8,
  day: `2024-02-${at}9`,
  at: `2024-03-31T0${at}:30:00.000Z`,
  opens: `1${at}:30`,
  took: 5_400_000 * at,
  paid: at === 1,
  size: at ? 's' : 'l',
  tags: ['red', 'a, b'],
}));

const limits = { cells: 20_000, unpackedBytes: 2 ** 22 };
const locales = fc.constantFrom(undefined, 'en-US', 'de', 'ar-EG');
const bytesOf = async (blob) => new Uint8Array(await (await blob).arrayBuffer());

/** `size` is that of the file once unpacked. */
async function expectRowsOrRefusal(file, size, locale) {
  const options = { locale, timeZone: 'Europe/Berlin', limits };
  for (const read of [(blob) => importRows(columns, blob, options), (blob) => inferRows(blob, options)]) {
    const result = await read(new Blob([file])).catch((error) => {
      if (error.name !== 'Error' || !REFUSAL.test(error.message)) throw error;
    });
    if (!result) continue;
    const most = Math.min(size, limits.cells);
    expect(result.rows.length).toBeLessThanOrEqual(most);
    expect(result.columns?.length ?? 0).toBeLessThanOrEqual(most);
    expect(result.issues.length).toBeLessThanOrEqual(most * columns.length);
    expect(result.issues.filter(({ message }) => !ISSUE.test(message))).toEqual([]);
  }
}

describe('CSV', async () => {
  const TOKENS = ['"', '""', ',"', '",', ',', ',a', ';', '\r\n', '\na', "'", '1.', '1 ', 'sep=', '```'];
  const files = await Promise.all(
    [
      { values: 'shown' },
      { values: 'raw' },
      { values: 'shown', locale: 'de', delimiter: ';' },
      { values: 'shown', locale: 'fr', delimiter: '\t' },
    ].map((options) => bytesOf(exportCsv(columns, rows, { locale: 'en-US', timeZone: 'UTC', ...options }))),
  );
  const texts = fc.constantFrom(...files.map((bytes) => Buffer.from(bytes).toString()));

  it.each([
    ['damaged text', smallDamage(TOKENS), 300],
    ['a long run', longRun(TOKENS), 40],
  ])('gives rows or a worded refusal for %s', (_, edits, count) =>
    fc.assert(
      fc.asyncProperty(texts, edits, locales, (valid, edits, locale) => {
        const text = damage(valid, edits);
        return expectRowsOrRefusal(text, text.length, locale);
      }),
      cases(count),
    ),
  );

  it('gives rows or a worded refusal for damaged bytes, in any encoding', () =>
    fc.assert(
      fc.asyncProperty(texts, fc.constantFrom('utf8', 'utf16le', 'latin1'), smallDamage(), (text, encoding, edits) => {
        const bytes = damageBytes(Buffer.from(encoding === 'latin1' ? text.slice(1) : text, encoding), edits);
        return expectRowsOrRefusal(bytes, bytes.length);
      }),
      cases(150),
    ));

  it('gets through a long run of digits before a percent sign', () =>
    expectRowsOrRefusal(`share\n${'0'.repeat(LONG / 2)}%`, LONG));

  it('gets through one header repeated many times', () => expectRowsOrRefusal(`${'a,'.repeat(6000)}\n1`, LONG));

  it('makes no more values than the limit of cells from short rows under a wide header', async () => {
    const text = `${Array.from({ length: 200 }, (_, at) => `h${at}`).join()}\n${'a\n'.repeat(1000)}`;
    const count = inferRows(new Blob([text]), { limits }).then((read) => read.rows.length * read.columns.length);
    await expect(count).rejects.toThrow('limit of 20,000 cells');
  });
});

describe('a workbook', async () => {
  const TOKENS = ['<', '<a>', '</c>', '<c/>', '<row>', '<!--', '<![CDATA[', '&#', '&#x110000;', '_x', ' r="A1"', '0;'];
  const book = await bytesOf(exportXlsx(columns, rows, { locale: 'en-US', timeZone: 'UTC' }));
  const parts = unzipSync(book);
  const names = Object.keys(parts).filter((name) => /\.rels$|^xl\//.test(name));
  const part = fc.oneof(
    fc.constantFrom(...names),
    fc.constantFrom(...names.filter((name) => /sheet1|styles/.test(name))),
  );

  /** Damage to the whole text mostly breaks a tag, so one attribute or value is damaged by itself as well. */
  function damageValue(xml, which, edits) {
    const values = [...xml.matchAll(/(?<=<[vt]>|xml:space="preserve">)[^<]+|(?<=\b(?!xmlns)\w+=")[^"]+/g)];
    const { index, 0: value } = values[which % values.length];
    return xml.slice(0, index) + damage(value, edits) + xml.slice(index + value.length);
  }

  it('is read whole before it is damaged', async () => {
    const read = await importRows(columns, new Blob([zipSync(parts)]), { locale: 'en-US', timeZone: 'UTC' });
    expect(read).toMatchObject({ rows, issues: [] });
  });

  it.each([
    ['damaged bytes', smallDamage(['\xff\xff\xff\xff', '\0\0\0\0', 'PK\x05\x06', 'PK\x06\x07']), 200],
    ['a long run of bytes', longRun(['\xff', 'PK\x05\x06', 'PK\x01\x02']), 30],
  ])('gives rows or a worded refusal for %s', (_, edits, count) =>
    fc.assert(
      fc.asyncProperty(edits, (edits) => expectRowsOrRefusal(damageBytes(book, edits), limits.unpackedBytes)),
      cases(count),
    ),
  );

  // Bytes that are added or dropped move the directory, and the file is refused before anything else is read.
  it('gives rows or a worded refusal for bytes overwritten in place', () => {
    const directory = Buffer.from(book).indexOf('PK\x01\x02');
    const place = fc.noBias(fc.oneof(fc.nat(directory), fc.integer({ min: directory, max: book.length - 1 })));
    const patch = fc.tuple(place, fc.constantFrom(1, 2, 4), fc.oneof(fc.constantFrom(0, 255), fc.nat(255)));
    return fc.assert(
      fc.asyncProperty(fc.array(patch, { minLength: 1, maxLength: 3 }), (patches) => {
        const bytes = patches.reduce((bytes, [at, size, byte]) => bytes.fill(byte, at, at + size), book.slice());
        return expectRowsOrRefusal(bytes, limits.unpackedBytes);
      }),
      cases(200),
    );
  });

  it.each([
    ['damaged XML', smallDamage(TOKENS), 300],
    ['a long run in its XML', longRun(TOKENS), 50],
  ])('gives rows or a worded refusal for %s under a sound checksum', (_, edits, count) =>
    fc.assert(
      fc.asyncProperty(
        part,
        fc.option(fc.noBias(fc.nat(999)), { freq: 3 }),
        edits,
        locales,
        (name, which, edits, locale) => {
          const valid = strFromU8(parts[name]);
          const xml = which === null ? damage(valid, edits) : damageValue(valid, which, edits);
          return expectRowsOrRefusal(
            zipSync({ ...parts, [name]: strToU8(xml) }, { level: 1 }),
            limits.unpackedBytes,
            locale,
          );
        },
      ),
      cases(count),
    ),
  );

  const SHEET = 'xl/worksheets/sheet1.xml';
  const changed = (name, from, to) => ({ [name]: strToU8(strFromU8(parts[name]).replace(from, to)) });
  const bookWith = (...changes) => zipSync(Object.assign({}, parts, ...changes), { level: 1 });
  const read = (...pieces) => importRows(columns, new Blob(pieces), { locale: 'en-US', timeZone: 'UTC' });

  it('gets through a cell reference with a long run of digits', async () => {
    const file = bookWith(changed(SHEET, /<row r="2"[^>]*><c r="A2"/, `<row><c r="A${'1'.repeat(LONG * 2)}x"`));
    expect((await read(file)).rows).toEqual(rows);
  });

  it('passes over bytes that follow the end of a deflated part', async () => {
    const { [SHEET]: sheet, ...others } = parts;
    const file = Buffer.from(zipSync({ ...others, [SHEET]: sheet }));
    const padding = Buffer.alloc(2 ** 26);
    const [packedSize, directoryStart] = [file.lastIndexOf(SHEET) - 26, file.length - 6];
    const end = file.readUInt32LE(directoryStart);
    for (const field of [packedSize, directoryStart])
      file.writeUInt32LE(file.readUInt32LE(field) + padding.length, field);
    expect((await read(file.subarray(0, end), padding, file.subarray(end))).rows).toEqual(rows);
  });

  it('refuses a text that goes on run after run', () => {
    const file = bookWith(changed(SHEET, '<is>', `<is>${`<t>${'a'.repeat(2 ** 20)}</t>`.repeat(17)}`));
    return expect(read(file)).rejects.toThrow('damaged');
  });

  it('refuses an endless list of relationships', () => {
    const file = bookWith(changed('_rels/.rels', '<Relationship ', `${'<Relationship/>'.repeat(LONG)}$&`));
    return expect(read(file)).rejects.toThrow('damaged');
  });

  it('gets through a very long number format', () => {
    const file = bookWith(changed('xl/styles.xml', 'formatCode="', `$&${'['.repeat(LONG)}`));
    return expectRowsOrRefusal(file, limits.unpackedBytes);
  });

  it('does not read one part again for each sheet that names it', () => {
    const file = bookWith(
      changed('xl/workbook.xml', /<sheet [^>]*>/, '$&'.repeat(2000)),
      changed(SHEET, /(?<=<sheetData>).*(?=<\/sheetData>)/s, '<row/>'.repeat(LONG)),
    );
    return expect(read(file)).rejects.toThrow(REFUSAL);
  });
});
