import { render } from '@testing-library/react';
import { columnsFor, extendColumns } from 'colonnade/columns';
import { groupedBy, Table } from 'colonnade/static';
import { expect, it } from 'vitest';
import { page } from 'vitest/browser';
import { invoiceColumns, sampleInvoices } from '../samples/invoices';
import { cellsOf } from '../samples/onScreen';

it('is a captioned table that takes any table attribute', async () => {
  render(
    <Table
      columns={invoiceColumns}
      rows={sampleInvoices(4)}
      caption="Invoices"
      id="own"
      className="mine"
      locale="de"
    />,
  );
  const table = page.getByRole('table', { name: 'Invoices' });
  await expect.element(table).toHaveAttribute('id', 'own');
  await expect.element(table).toHaveClass('mine');
  expect(cellsOf('Total')[0]).toBe('7.919,03\u00a0€');
  expect(cellsOf('Status')).toEqual(['New', 'Approved', 'On hold', 'Paid']);
  expect(cellsOf('Supplier')[3]).toBe('(none)');
});

it('scopes headers to their columns, groups and rows', () => {
  const columns = extendColumns(invoiceColumns, {
    'supplier.name': { group: 'From' },
    'supplier.city': { group: 'From' },
  });
  const { container } = render(
    <Table columns={columns} rows={sampleInvoices(1)} include={['number', 'supplier']} rowHeader="number" />,
  );
  expect([...container.querySelectorAll('th')].map((th) => [th.textContent, th.scope, th.colSpan, th.rowSpan])).toEqual(
    [
      ['Number', 'col', 1, 2],
      ['From', 'colgroup', 2, 1],
      ['Supplier', 'col', 1, 1],
      ['City', 'col', 1, 1],
      ['INV-0001', 'row', 1, 1],
    ],
  );
});

it('nests header groups to any depth', () => {
  const paths = { a: [], b: ['2024', 'Q1'], c: ['2024', 'Q1'], d: ['2024'], e: ['2025', 'Q1'] };
  const columns = Object.entries(paths).map(([id, groupPath]) => columnsFor().text(id, { groupPath }));
  const { container } = render(<Table columns={columns} rows={[]} />);
  const described = (th) => `${th.textContent} ${th.scope} ${th.colSpan}x${th.rowSpan}`;
  expect([...container.querySelector('thead').rows].map((row) => [...row.cells].map(described))).toEqual([
    ['A col 1x3', '2024 colgroup 3x1', '2025 colgroup 1x1'],
    ['Q1 col 2x1', 'D col 1x2', 'Q1 col 1x1'],
    ['B col 1x1', 'C col 1x1', 'E col 1x1'],
  ]);
  expect([...container.querySelectorAll('colgroup')].map(({ span }) => span)).toEqual([1, 3, 1]);
});

it('adds money exactly, one currency at a time', () => {
  const columns = [columnsFor().currency('amount', { currency: (row) => row.in, total: 'sum' })];
  const rows = [
    { amount: 0.1, in: 'USD' },
    { amount: '9007199254740993.01', in: 'EUR' },
    { amount: 0.2, in: 'USD' },
  ];
  const { container } = render(<Table columns={columns} rows={rows} />);
  expect(container.querySelector('tfoot').textContent).toBe('Total €9,007,199,254,740,993.01 $0.30');
});

it('says so when it is empty', async () => {
  render(<Table columns={invoiceColumns} rows={[]} emptyText="Nothing due" />);
  await expect.element(page.getByRole('cell', { name: 'Nothing due' })).toHaveAttribute('colspan', '9');
});

it('infers its columns, and runs as a plain function', () => {
  render(Table({ rows: [{ zip: '00501', place: { name: 'Holtsville' } }] }));
  expect([cellsOf('Zip'), cellsOf('Place name')]).toEqual([['00501'], ['Holtsville']]);
});

const sale = columnsFor();
const report = {
  columns: [
    sale.text('item'),
    sale.number('size', { total: 'sum' }),
    sale.text('region', { hidden: true }),
    sale.date('day', { hidden: true }),
  ],
  rows: [
    { item: 'z', size: 1, region: 'West', day: '2024-02-01' },
    { item: 'b', size: 2, region: 'East', day: '2024-01-05' },
    { item: 'a', size: 4, region: 'West', day: '2024-02-09' },
  ],
};
const linesIn = ({ rows }) => [...rows].map(({ cells }) => [...cells].map((cell) => cell.textContent).join('|'));

it('prints each group in its own body, with its size and subtotals', () => {
  const groups = groupedBy([{ id: 'region' }, { id: 'day', by: 'month' }]);
  const table = render(Table({ ...report, groups })).container.querySelector('table');
  expect([...table.tBodies].map(linesIn)).toEqual([
    ['East (1)|Total 2'],
    ['January 2024 (1)|Total 2', 'b|2'],
    ['West (2)|Total 5'],
    ['February 2024 (2)|Total 5', 'z|1', 'a|4'],
  ]);
  expect(table.tBodies[1].querySelector('th').scope).toBe('rowgroup');
});

it('prints only the groups, in the order asked for', () => {
  const groups = groupedBy([{ id: 'region' }], { records: false, sort: [{ id: 'size', desc: true }] });
  const table = render(<Table {...report} groups={groups} />).container.querySelector('table');
  expect(linesIn(table)).toEqual(['Region|Size', 'West (2)|Total 5', 'East (1)|Total 2', '|Total 7']);
});

it('keeps a subtotal in the first column under its header', () => {
  const { container } = render(<Table {...report} include={['size', 'item']} groups={groupedBy([{ id: 'region' }])} />);
  expect(linesIn(container.querySelector('tbody'))).toEqual(['East (1)', 'Total 2|', '2|b']);
});

it('names the fix for groups that are not made by groupedBy', () => {
  expect(() => Table({ ...report, groups: [{ id: 'region' }] })).toThrow('groups must be made by groupedBy');
  expect(() => groupedBy(['region'])).toThrow("such as [{ id: 'region' }]");
});
