import { applyChanges, columnsFor, UnreadText, validateCell, validateChanges } from 'colonnade/columns';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';

const col = columnsFor();
const columns = [
  col.number('id', { readOnly: true, required: true }),
  col.text('supplier.name', { header: 'Supplier', maxLength: 5 }),
  col.currency('total', { currency: 'EUR', required: true, min: 0 }),
  col.number('double', { accessor: ({ total }) => total * 2 }),
];
const rows = Object.freeze([1, 2, 3].map((id) => Object.freeze({ id, supplier: null, total: `${id}.50` })));
const changes = (parts) => ({ key: 'k', added: [], edited: [], deleted: [], ...parts });
const edit = (id, column, from, to) => changes({ edited: [{ id, fields: { [column]: { from, to } } }] });

describe('applyChanges', () => {
  it('adds, edits and deletes, and keeps the other rows as they are', () => {
    const all = { ...edit('1', 'supplier.name', null, 'Ash'), added: [{ id: 'new', row: { id: 9 } }], deleted: [2n] };
    const next = applyChanges(columns, rows, all);
    expect(next).toEqual([{ id: 1, supplier: { name: 'Ash' }, total: '1.50' }, rows[2], { id: 9 }]);
    expect(next[1]).toBe(rows[2]);
  });

  it('refuses to change an id that two rows share', () => {
    const shared = [...rows, { ...rows[0] }];
    expect(() => applyChanges(columns, shared, edit(1, 'total', '1.50', '9'))).toThrow(
      'more than one row has the id "1"',
    );
    expect(() => applyChanges(columns, shared, changes({ deleted: [1] }))).toThrow('the id "1"');
  });

  it('asks for a forgotten rowId, and does not just delete nothing', () => {
    const places = [{ zip: '00501' }];
    const deletion = changes({ deleted: ['00501'] });
    expect(() => applyChanges(columns, places, deletion)).toThrow(/Give applyChanges the table's rowId/);
    expect(applyChanges(columns, places, deletion, { rowId: 'zip' })).toEqual([]);
  });

  it('loses no edit in silence', () => {
    expect(() => applyChanges(columns, rows, edit(7, 'total', 1, 2))).toThrow(/row "7" is not among the rows/);
    expect(() => applyChanges(columns, rows, edit(1, 'totl', 1, 2))).toThrow(/Did you mean "total"/);
  });
});

describe('validateChanges', () => {
  const codes = async (set, options) => {
    const issues = await validateChanges(columns, set, { findRow: (id) => rows[id - 1], ...options });
    return issues.map(({ id, column, code }) => [id, column, code]);
  };

  it.each([
    ['a good edit, whatever form its old value has', edit(1, 'total', 1.5, 2), []],
    ['an edit that is there already', edit(1, 'total', 0, 1.5), []],
    ['a broken rule', edit(1, 'total', 1.5, -1), [[1, 'total', 'min']]],
    ['a value of another type', edit(1, 'total', 1.5, 'many'), [[1, 'total', 'type']]],
    ['a read-only field', edit(1, 'id', 1, 5), [[1, 'id', 'readOnly']]],
    ['a computed field', edit(1, 'double', 3, 5), [[1, 'double', 'readOnly']]],
    ['an undeclared field', edit(1, '__proto__', null, { admin: true }), [[1, '__proto__', 'unknownColumn']]],
    ['a row that has gone', edit(9, 'total', 1, 2), [[9, undefined, 'missingRow']]],
    ["someone else's change", edit(1, 'total', 1, 2), [[1, 'total', 'conflict']]],
    [
      'a new row, but for what nobody can fill in',
      changes({ added: [{ id: 'n', row: {} }] }),
      [['n', 'total', 'required']],
    ],
  ])('judges %s', async (_, set, expected) => {
    expect(await codes(JSON.parse(JSON.stringify(set)))).toEqual(expected);
  });

  it("puts a schema's issue on the column that its path names", async () => {
    const schema = z.object({ supplier: z.object({ name: z.string().startsWith('A') }).nullable() });
    expect(await codes(edit(1, 'supplier.name', null, 'Birch'), { schema })).toEqual([[1, 'supplier.name', 'schema']]);
  });
});

it('validateCell gives the message for a value, or for text that is none', async () => {
  expect(await validateCell(columns[2], 5, {})).toBeUndefined();
  expect(await validateCell(columns[2], null, {})).toBe('Total is required');
  expect(await validateCell(columns[2], new UnreadText('x', 'Not a number'), {})).toBe('Not a number');
});
