import { columnsFor, defineEnum } from 'colonnade/columns';
import { decodeQuery, encodeQuery } from 'colonnade/query';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';

const col = columnsFor();
const columns = [
  col.text('by.name'),
  col.text('-a, $\\'),
  col.number('total'),
  col.enum('state', defineEnum([0, 1])),
  col.boolean('paid'),
  col.date('due'),
  col.text('note', { omit: ['filter'], sortable: false }),
];
const where = (id, op, value) => ({ filters: [{ id, op, value }] });

// People keep these links. Add to the list, but never change a line of it.
it.each([
  ['q=oslo+paper&offset=25&limit=25', { search: 'oslo paper', offset: 25, limit: 25 }],
  ['sort=-total,by.name', { sort: [{ id: 'total', desc: true }, { id: 'by.name' }] }],
  ['sort=%2B-a%5C,+$%5C%5C', { sort: [{ id: '-a, $\\' }] }],
  ['state.in=0,1', where('state', 'in', [0, 1])],
  ['paid.eq=false', where('paid', 'eq', false)],
  ['total.ne=9007199254740993', where('total', 'ne', '9007199254740993')],
  ['total.between=-1.5,', where('total', 'between', [-1.5, null])],
  ['due.between=,2024-05-10', where('due', 'between', [null, '2024-05-10'])],
  ['by.name.notIn=a%5C,b,7', where('by.name', 'notIn', ['a,b', '7'])],
  ['by.name.contains=a,b', where('by.name', 'contains', 'a,b')],
  ['by.name.startsWith=0', where('by.name', 'startsWith', '0')],
  ['due.empty=', where('due', 'empty')],
  ['due.notEmpty', where('due', 'notEmpty')],
])('opens the version 1 link %s', (link, query) => expect(decodeQuery(columns, link)).toEqual(query));

it('drops only the parts of a link that cannot be served', () => {
  const link = 'q=x&tab=2&gone.eq=1&note.eq=1&total.between=x,1&sort=gone,note,due,-due&offset=-1&limit=+';
  expect(decodeQuery(columns, link)).toEqual({ search: 'x', sort: [{ id: 'due' }] });
});

it('keeps the meaning of eq with a list, of the text NaN, and of no limit', () => {
  expect(decodeQuery(columns, encodeQuery(where('state', 'eq', [0, 1])))).toEqual(where('state', 'in', [0, 1]));
  expect(decodeQuery(columns, 'total.eq=NaN')).toEqual(where('total', 'eq', 'NaN'));
  expect(String(encodeQuery({ limit: Infinity }))).toBe('');
});

it('reads back any query that it writes', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'a1,\\ +-&=%.é\n'.split('')), minLength: 1 });
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const filtersOn = (id, value) => {
    const filter = (ops, operand) => fc.record({ id: fc.constant(id), op: fc.constantFrom(...ops), value: operand });
    return fc.oneof(
      filter(['eq', 'ne'], value),
      filter(['in', 'notIn'], fc.array(value)),
      filter(['between'], fc.tuple(fc.option(value), fc.option(value))),
      filter(['contains', 'startsWith'], text),
    );
  };
  const filter = fc.oneof(
    filtersOn('by.name', text),
    filtersOn('-a, $\\', text),
    filtersOn('total', number),
    filtersOn('state', fc.constantFrom(0, 1)),
    filtersOn('paid', fc.boolean()),
  );
  const sort = fc.record({
    id: fc.constantFrom('by.name', '-a, $\\', 'total'),
    desc: fc.constantFrom(true, undefined),
  });
  const queries = fc.record({
    search: text,
    filters: fc.array(filter, { minLength: 1 }),
    sort: fc.uniqueArray(sort, { minLength: 1, maxLength: 3, selector: ({ id }) => id }),
    offset: fc.integer({ min: 1 }),
    limit: fc.nat(),
  });
  const property = fc.property(queries, (query) => {
    expect(decodeQuery(columns, String(encodeQuery(query)))).toEqual(query);
  });
  await fc.assert(property, { seed: 1 });
});
