import { formatCell } from 'colonnade/columns';
import { describe, expect, it } from 'vitest';
import { readTable } from './readTable.ts';

const read = (content, name = 'rows.json') => readTable(new File([content], name), {}, { locale: 'en-US' });
const rows = [{ name: 'Zoë' }, { name: 'Al' }];
const json = JSON.stringify(rows);

describe('a file', () => {
  it.each([
    ['an array', json],
    ['a byte-order mark', `\uFEFF${json}`],
    ['UTF-16', Buffer.from(`\uFEFF${json}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(json, 'utf16le').swap16()],
    ['a wrapper', `{"tags":["a","b","c"],"errors":[],"data":{"items":${json}}}`],
    ['JSON Lines', '{"name":"Zoë"}\r\n\r\n{"name":"Al"}\r\n'],
    ['JSON under another name', json, 'rows.txt'],
  ])('is read from %s', async (_, content, name) => {
    expect((await read(content, name)).rows).toEqual(rows);
  });

  it('is one row when it has one JSON line, whatever that holds', async () => {
    expect((await read(`{"people":${json}}`, 'one.jsonl')).rows).toEqual([{ people: rows }]);
  });

  it('is CSV when only its header starts with a bracket', async () => {
    expect((await read('[id],name\n1,Al', 'rows.txt')).rows).toEqual([{ '[id]': 1, name: 'Al' }]);
  });

  it('keeps every digit of a long number', async () => {
    const table = await read('[{"id":9007199254740993},{"id":1}]');
    expect(formatCell(table.columns[0], table.rows[0], { locale: 'en-US' })).toBe('9007199254740993');
  });

  it('has a column for a key that only one row holds', async () => {
    const many = Array.from({ length: 5000 }, (_, n) => (n === 2501 ? { n, rare: true } : { n }));
    expect((await read(JSON.stringify(many))).columns.map(({ id }) => id)).toEqual(['n', 'rare']);
  });

  it.each([
    [' \n', 'The file is empty'],
    ['[]', 'The list in the file is empty'],
    ['[{}]', 'have no keys'],
    ['{"a":1}', 'no list of objects'],
    ['[{"a":1},2]', 'Item 2 of the list is not an object'],
    ['{"data":[{"a":1},null]}', 'Item 2 of "data" is not an object'],
    ['[{"a":1},', 'The file is not valid JSON'],
    ['{"a":1}\n\n{"a":', 'Line 3 is not valid JSON'],
    ['{"a":1}\n[1]', 'Line 2 is not an object'],
    [Buffer.from(json, 'latin1'), 'not UTF-8 or UTF-16'],
  ])('that holds %j is refused with the cause', async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });
});
