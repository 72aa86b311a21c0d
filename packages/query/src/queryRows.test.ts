import { columnsFor, defineEnum, defineValueType } from 'colonnade/columns';
import { queryRows } from 'colonnade/query';
import * as fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';

const col = columnsFor();
const [text, number, dateTime] = [col.text('a'), col.number('a'), col.dateTime('a')];
const Status = defineEnum({ N: 'New', A: 'Approved', H: 'On hold' });
const fail = () => {
  throw new Error('broken');
};

function run(column, values, query, ctx) {
  const rows = values.map((a) => ({ a }));
  return queryRows([column], rows, query, { locale: 'en-US', timeZone: 'UTC', ...ctx }).rows.map(({ a }) => a);
}
const up = { sort: [{ id: 'a' }] };
const where = (op, value) => ({ filters: [{ id: 'a', op, value }] });

describe('sort', () => {
  it.each([
    [number, [5, null, 2, undefined], [2, 5, null, undefined]],
    [text, ['b10', 'ba', '1b', 'b2'], ['1b', 'b2', 'b10', 'ba']],
    [number, [0.3, -1, 0.25, -4], [-4, -1, 0.25, 0.3]],
    [number, ['9007199254740993', 9007199254740992n], [9007199254740992n, '9007199254740993']],
    [col.enum('a', Status), ['Z', 'A', 'N'], ['N', 'A', 'Z']],
    [col.enum('a', Status, { sortBy: 'label' }), ['H', 'N', 'A'], ['A', 'N', 'H']],
  ])('orders values by their type (%#)', (column, values, order) => expect(run(column, values, up)).toEqual(order));

  it('follows the locale', () => {
    expect(run(text, ['Zorn', 'Ärm', 'Berg'], up, { locale: 'sv' })).toEqual(['Berg', 'Zorn', 'Ärm']);
    expect(run(text, ['Zorn', 'Ärm', 'Berg'], up, { locale: 'de' })).toEqual(['Ärm', 'Berg', 'Zorn']);
  });

  it('is stable and keeps blanks last in both directions', async () => {
    const values = fc.array(fc.constantFrom(-1, 0, 1, null, undefined, '', NaN));
    const property = fc.property(values, fc.boolean(), (list, desc) => {
      const rows = list.map((a, at) => ({ a, at }));
      const filled = (desc ? [1, 0, -1] : [-1, 0, 1]).flatMap((value) => rows.filter(({ a }) => a === value));
      const blanks = rows.filter((row) => !filled.includes(row));
      expect(queryRows([number], rows, { sort: [{ id: 'a', desc }] }).rows).toEqual([...filled, ...blanks]);
    });
    await fc.assert(property, { seed: 1 });
  });

  it('breaks ties by the next column, then pages', () => {
    const rows = [1, 2, 3, 4].map((b) => ({ a: b % 2, b }));
    const query = { sort: [{ id: 'a' }, { id: 'b', desc: true }], offset: 1, limit: 2 };
    expect(queryRows([number, col.number('b')], rows, query)).toEqual({ rows: [rows[1], rows[2]], total: 4 });
  });

  it.each([() => NaN, () => new Date(NaN), fail])('puts a custom value with no order after the rest (%#)', (stray) => {
    const type = defineValueType({ format: String, is: () => true, sortKey: (a) => (a === 'x' ? stray() : a) });
    expect(run(col.custom('a', type), [3, 'x', 1, 'x', 2], up)).toEqual([1, 2, 3, 'x', 'x']);
  });
});

describe('search', () => {
  it.each([
    [text, 'zoe', ['Zoë'], ['Zed']],
    [text, 'oslo', ['Oslo'], [null]],
    [text, '.*', ['a.*b'], ['ab']],
    [col.percent('a'), '12.5', [0.125], [0.5]],
    [number, '1,234', [1234.5], [123]],
    [col.enum('a', Status), 'hold', ['H'], ['N']],
    [col.date('a'), '1 March 2024', ['2024-03-01'], ['2024-03-11']],
    [dateTime, '2024-03-01', ['2024-03-01T23:00:00Z'], ['2024-03-02T00:00:00Z']],
    [col.text('a', { hidden: true }), 'oslo', [], ['Oslo']],
    [col.text('a', { omit: ['search'] }), 'oslo', [], ['Oslo']],
  ])('finds what is shown (%#)', (column, search, found, others) => {
    expect(run(column, [...others, ...found], { search })).toEqual(found);
  });

  it('needs every word, in any column', () => {
    const rows = [7, 8].map((b) => ({ a: 'Oslo', b }));
    expect(queryRows([text, col.number('b')], rows, { search: '8 oslo' }).rows).toEqual([rows[1]]);
  });
});

describe('filters', () => {
  it.each([
    ['between', [0, 10], [0, 7]],
    ['between', [null, 0], [0]],
    ['eq', 0, [0]],
    ['eq', null, []],
    ['ne', 0, [null, 7]],
    ['in', [7, null], [7]],
    ['notIn', [7], [null, 0]],
    ['contains', '', [0, 7]],
    ['startsWith', '7', [7]],
    ['empty', undefined, [null]],
    ['notEmpty', undefined, [0, 7]],
  ])('%s %j keeps %j', (op, value, found) => expect(run(number, [null, 0, 7], where(op, value))).toEqual(found));

  it('compares text exactly with eq, and loosely with contains', () => {
    expect(run(text, ['Zoë', 'zoe'], where('eq', 'zoe'))).toEqual(['zoe']);
    expect(run(text, ['Zoë', 'zoe'], where('contains', 'OE'))).toEqual(['Zoë', 'zoe']);
  });

  it('takes a day as that whole day in the zone', () => {
    const times = ['2024-05-10T03:59:59Z', '2024-05-10T13:00:00Z', '2024-05-11T03:59:59Z'];
    expect(run(dateTime, times, where('eq', '2024-05-10'), { timeZone: 'America/New_York' })).toEqual(times.slice(1));
    const upTo = where('between', [null, '2024-05-10']);
    expect(run(dateTime, times, upTo, { timeZone: 'Europe/Berlin' })).toEqual(times.slice(0, 2));
  });

  it('matches a list by any of its items', () => {
    expect(run(col.enumList('a', Status), [['N', 'A'], ['H'], []], where('in', ['A']))).toEqual([['N', 'A']]);
  });

  it('names what is wrong with a query', () => {
    expect(() => run(number, [], where('betwen'))).toThrow('Did you mean "between"?');
    expect(() => run(number, [], where('between', ['x', 1]))).toThrow('which is no number');
    expect(() => run(number, [], { sort: [{ id: 'b' }] })).toThrow('not a column');
    expect(() => run(number, [], { offset: -1 })).toThrow('whole numbers');
  });
});

it('runs no accessor that the query does not need', () => {
  const accessor = vi.fn();
  queryRows([number, col.text('b', { accessor })], [{ a: 1 }, { a: 2 }], { ...up, ...where('notEmpty') });
  expect(accessor).not.toHaveBeenCalled();
});

it('survives an accessor, a format or a parser that throws', () => {
  expect(run(col.text('a', { accessor: fail }), ['x'], where('empty'))).toEqual(['x']);
  expect(run(col.text('a', { format: fail }), ['x'], where('contains', 'x'))).toEqual([]);
  expect(run(col.text('a', { format: fail }), ['x'], { search: 'x' })).toEqual([]);
  const type = defineValueType({ format: String, parse: fail });
  expect(run(col.custom('a', type), ['x', 'y'], where('eq', 'x'))).toEqual(['x']);
});

it("finds the sign of a row's own currency", () => {
  const rows = ['USD', 'EUR'].map((currency) => ({ a: 5, currency }));
  const columns = [col.currency('a', { currency: (row) => row.currency })];
  expect(queryRows(columns, rows, where('contains', '$'), { locale: 'en-US' }).rows).toEqual([rows[0]]);
});
