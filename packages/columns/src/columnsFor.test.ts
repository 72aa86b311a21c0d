import {
  columnsFor,
  defineValueType,
  extendColumns,
  formatCell,
  formatHeader,
  parseCell,
  selectColumns,
  setCell,
  validateRow,
} from 'colonnade/columns';
import { describe, expect, it, vi } from 'vitest';

const col = columnsFor();
const en = { locale: 'en-US', timeZone: 'America/Los_Angeles' };

describe('cells', () => {
  it.each([
    ['dueOn', 'Due on'],
    ['DUE_ON', 'Due on'],
    ['supplier.name', 'Supplier name'],
    ['userId', 'User ID'],
    ['Cost Total $', 'Cost Total $'],
  ])('heads %s as %s', (id, header) => expect(formatHeader(col.text(id))).toBe(header));

  it('reads through nulls, and prefers a key that holds a dot', () => {
    const column = col.text('a.b', { nullText: '(none)' });
    const rows = [{ a: { b: 'path' } }, { a: null }, { a: { b: 'path' }, 'a.b': 'key' }];
    expect(rows.map((row) => formatCell(column, row))).toEqual(['path', '(none)', 'key']);
  });

  it.each([null, undefined, '', NaN, new Date(NaN)])('shows %s as a blank', (a) => {
    expect(formatCell(col.number('a', { nullText: '-' }), { a })).toBe('-');
  });

  it.each([
    [col.number('a'), 0, '0'],
    [col.boolean('a'), false, 'No'],
    [col.number('a'), '9007199254740993', '9,007,199,254,740,993'],
    [col.percent('a'), 0.125, '12.5%'],
    [col.number('a', { format: (value) => value.toFixed(1) }), 'n/a', 'n/a'],
    [col.date('a'), 'soon', 'soon'],
    [col.currency('a', { currency: () => 'JPY' }), 5, '¥5'],
  ])('shows a value, or a stray one as it is (%#)', (column, a, text) => {
    expect(formatCell(column, { a }, en)).toBe(text);
  });

  it('keeps 1 March when it is seen and edited in Los Angeles', () => {
    const column = col.date('a', { format: 'dd/MM/yyyy' });
    expect(formatCell(column, { a: '2024-03-01' }, en)).toBe('01/03/2024');
    expect(parseCell(column, '01/03/2024', en)).toEqual({ ok: true, value: '2024-03-01' });
  });

  it('parses empty text to null, and never guesses or throws', () => {
    const link = defineValueType({ format: String, parse: (text) => ({ ok: true, value: new URL(text) }) });
    expect(parseCell(col.number('a'), ' ', en)).toEqual({ ok: true, value: null });
    expect(parseCell(col.number('a'), '1,5', en).ok).toBe(false);
    expect(parseCell(col.custom('a', link), 'no link').ok).toBe(false);
  });

  it('runs an accessor only when its value is needed', () => {
    const accessor = vi.fn(() => 1);
    const columns = extendColumns(selectColumns([col.number('a', { accessor })]), { a: { header: 'A' } });
    validateRow(columns, {});
    expect(accessor).not.toHaveBeenCalled();
    expect(formatCell(columns[0], {}, en)).toBe('1');
  });
});

describe('setCell', () => {
  it('copies the row, making missing parents and keeping lists', () => {
    const row = Object.freeze({ a: null, lines: Object.freeze([{ n: 1 }]) });
    expect(setCell(col.text('a.b'), row, 'x').a).toEqual({ b: 'x' });
    expect(setCell(col.number('lines.0.n'), row, 2).lines).toEqual([{ n: 2 }]);
  });

  it.each(['__proto__', '__proto__.x', 'constructor.prototype.x', 'a.__proto__.x'])('keeps %s off prototypes', (id) => {
    const column = col.text(id);
    expect(column.get({ a: {} })).toBeUndefined();
    const copy = setCell(column, { a: {} }, { x: 1 });
    expect([{}.x, copy.x, copy.a.x]).toEqual([undefined, undefined, undefined]);
    expect(column.get(copy)).toEqual({ x: 1 });
  });

  it('needs a setter for a computed column', () => {
    const accessor = (row) => row.n;
    expect(() => setCell(col.number('a', { accessor }), {}, 1)).toThrow('Give it a setter');
    expect(setCell(col.number('a', { accessor, setter: (_row, n) => ({ n }) }), {}, 1)).toEqual({ n: 1 });
  });
});

describe('lists of columns', () => {
  const columns = [col.number('total'), col.text('supplier.name'), col.text('supplier.city'), col.text('suppliers')];

  it('orders by include, covers a parent path and lets exclude win', () => {
    const picked = selectColumns(columns, { include: ['supplier', 'total'], exclude: ['supplier.city'] });
    expect(picked.map(({ id }) => id)).toEqual(['supplier.name', 'total']);
  });

  it('names the nearest id, and a duplicate', () => {
    expect(() => selectColumns(columns, { include: ['suplier.name'] })).toThrow('Did you mean "supplier.name"?');
    expect(() => extendColumns(columns, { totl: {} })).toThrow('Did you mean "total"?');
    expect(() => selectColumns([...columns, col.text('total')])).toThrow('duplicate column id "total"');
  });

  it('extends a copy', () => {
    const [changed] = extendColumns(columns, { total: { format: '0.00' } });
    expect([changed, columns[0]].map((column) => formatCell(column, { total: 1 }, en))).toEqual(['1.00', '1']);
  });
});
