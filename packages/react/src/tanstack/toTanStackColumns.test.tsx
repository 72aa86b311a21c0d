import {
  createFilteredRowModel,
  createSortedRowModel,
  stockFeatures,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { act, renderHook } from '@testing-library/react';
import { columnsFor, defineEnum } from 'colonnade/columns';
import { toTanStackColumns, toTanStackSearch } from 'colonnade/tanstack';
import { expect, it } from 'vitest';

const features = tableFeatures({
  ...stockFeatures,
  sortedRowModel: createSortedRowModel(),
  filteredRowModel: createFilteredRowModel(),
});
const col = columnsFor();
const described = [
  col.text('name'),
  col.currency('total', { currency: 'EUR', group: 'Bill' }),
  col.boolean('paid', { group: 'Bill' }),
  col.enum('state', defineEnum({ 0: 'Draft', 1: 'Live' })),
  col.text('note', { hidden: true }),
];
const data = [
  { name: 'b10', total: 1200.5, paid: true, state: 1, note: 'secret' },
  { name: '', total: null, paid: false, state: 0 },
  { name: 'Zoë', total: 0, paid: false, state: 1 },
  { name: 'b2', total: 7, paid: true, state: 0 },
];
const columns = toTanStackColumns(described, { locale: 'de-DE' });
const globalFilterFn = toTanStackSearch(described, { locale: 'de-DE' });

function open() {
  const { result } = renderHook(() => useTable({ features, columns, data, globalFilterFn }));
  const after = (change) => {
    act(() => {
      change(result.current);
    });
    return result.current.getRowModel().rows.map((row) => row.index);
  };
  return { table: result.current, after };
}

it('gives headers, groups and cell text', () => {
  const { table } = open();
  const [top, leaves] = table.getHeaderGroups();
  expect(top.headers.map((header) => header.colSpan)).toEqual([1, 2, 1]);
  expect(leaves.headers.map((header) => header.column.columnDef.header)).toEqual(['Name', 'Total', 'Paid', 'State']);
  const cell = table.getRow('0').getAllCells()[1];
  expect(cell.column.columnDef.cell(cell.getContext())).toBe('1.200,50\u00a0€');
});

it('nests groups to any depth', () => {
  const paths = { name: ['2024', 'Q1'], note: ['2024', 'Q1'], total: ['2024'], state: ['2025', 'Q1'] };
  const nested = toTanStackColumns(Object.entries(paths).map(([id, groupPath]) => col.text(id, { groupPath })));
  const table = renderHook(() => useTable({ features, columns: nested, data })).result.current;
  const titles = ({ headers }) =>
    headers.filter((each) => !each.isPlaceholder).map((each) => `${each.column.columnDef.header} ${each.colSpan}`);
  expect(table.getHeaderGroups().map(titles)).toEqual([
    ['2024 3', '2025 1'],
    ['Q1 2', 'Q1 1'],
    ['Name 1', 'Note 1', 'Total 1', 'State 1'],
  ]);
  const all = table.getAllFlatColumns();
  expect(new Set(all.map(({ id }) => id)).size).toBe(8);
  expect(all.filter((each) => each.getCanSort() || each.getCanFilter()).map(({ id }) => id)).toEqual(
    Object.keys(paths),
  );
});

it.each([
  ['name', false, [3, 0, 2, 1]],
  ['name', true, [2, 0, 3, 1]],
  ['total', false, [2, 3, 0, 1]],
  ['total', true, [0, 3, 2, 1]],
])('keeps blanks last when sorting by %s, descending %s', (id, desc, order) => {
  expect(open().after((table) => table.setSorting([{ id, desc }]))).toEqual(order);
});

it.each([
  ['name', 'ZOE', [2]],
  ['total', [0, 10], [2, 3]],
  ['total', ['5', ''], [0, 3]],
  ['total', ['-', ''], []],
  ['total', ['', undefined], [0, 1, 2, 3]],
  ['total', { op: 'empty' }, [1]],
  ['state', 0, [1, 3]],
  ['state', [], [0, 1, 2, 3]],
  ['paid', false, [1, 2]],
  ['paid', 'true', [0, 3]],
])('filters %s by %j', (id, value, found) => {
  expect(open().after((table) => table.getColumn(id).setFilterValue(value))).toEqual(found);
});

it('searches for every word across the shown columns', () => {
  const { after } = open();
  expect(after((table) => table.setGlobalFilter('live zoe'))).toEqual([2]);
  expect(after((table) => table.setGlobalFilter('1200,5'))).toEqual([0]);
  expect(after((table) => table.setGlobalFilter('secret'))).toEqual([]);
});
