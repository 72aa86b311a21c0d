import { render } from '@testing-library/react';
import { RecordView } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';
import { page } from 'vitest/browser';
import { invoiceColumns, sampleInvoices } from '../samples/invoices';

const col = columnsFor();
const fields = (within: ParentNode = document) =>
  [...within.querySelectorAll('dt')].map((term) => `${term.textContent}: ${term.nextElementSibling?.textContent}`);

it('shows the chosen columns as their cells would', () => {
  const row = sampleInvoices(4)[3];
  const cells = { number: ({ text }) => <b>#{text}</b> };
  render(
    <RecordView columns={invoiceColumns} row={row} include={['status', 'supplier.name', 'number']} cells={cells} />,
  );
  expect(fields()).toEqual(['Status: Paid', 'Supplier: (none)', 'Number: #INV-0004']);
});

it('infers columns', () => {
  render(<RecordView row={{ firstName: 'Zoë', age: 0, secret: 'x' }} exclude={['secret']} />);
  expect(fields()).toEqual(['First name: Zoë', 'Age: 0']);
});

it('groups neighbours, shows hidden columns, and leaves out those that omit forms', () => {
  const columns = [
    col.text('a', { omit: ['form'] }),
    col.text('b', { hidden: true }),
    col.text('c', { group: 'More' }),
  ];
  render(<RecordView columns={columns} row={{ a: '1', b: '2', c: '3' }} />);
  expect(fields()).toEqual(['B: 2', 'C: 3']);
  expect(fields(page.getByRole('group', { name: 'More' }).element())).toEqual(['C: 3']);
});

it('titles a nested group by its whole path', () => {
  const paths = { a: ['2024', 'Q1'], b: ['2024', 'Q1'], c: ['2024'], d: ['2025', 'Q1'] };
  const columns = Object.entries(paths).map(([id, groupPath]) => col.text(id, { groupPath }));
  render(<RecordView columns={columns} row={{ a: '1', b: '2', c: '3', d: '4' }} />);
  const groups = page.getByRole('group').elements();
  expect(groups.map((group) => [group.ariaLabel, ...fields(group)])).toEqual([
    ['2024 / Q1', 'A: 1', 'B: 2'],
    ['2024', 'C: 3'],
    ['2025 / Q1', 'D: 4'],
  ]);
});

it('wraps long text', () => {
  const { container } = render(<RecordView row={{ note: 'x'.repeat(500) }} style={{ width: 200 }} />);
  expect(container.firstElementChild?.scrollWidth).toBe(200);
});

it('says so when there is no record', () => {
  expect(() => renderToString(<RecordView row={undefined} />)).toThrow("RecordView's row is undefined");
});
