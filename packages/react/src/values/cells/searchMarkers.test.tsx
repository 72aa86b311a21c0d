import { render } from '@testing-library/react';
import { ColonnadeProvider, DataTable } from 'colonnade';
import { columnsFor, defineEnum } from 'colonnade/columns';
import { expect, it } from 'vitest';

const col = columnsFor();
const columns = [
  col.text('name'),
  col.text('note', { omit: ['search'] }),
  col.currency('total', { currency: 'EUR' }),
  col.enum('status', defineEnum({ H: { label: 'On hold', tone: 'warning' } })),
  col.date('day'),
];
const rows = [{ name: 'Zoë Straße <b> Rene\u0301e', note: 'zoe', total: -1234.5, status: 'H', day: '2024-03-01' }];

it.each([
  ['en-US', 'ZOE', ['Zoë']],
  ['en-US', 'strass renee', ['Straß', 'Rene\u0301e']],
  ['en-US', 'zo oe', ['Zoë']],
  ['en-US', '<b>', ['<b>']],
  ['en-US', 'hold', ['hold']],
  ['en-US', '1234.5', ['1,234.5']],
  ['en-US', '-12', ['-€1,2']],
  ['de-DE', '1234,5', ['1.234,5']],
  ['ar-EG', '234', ['٢٣٤']],
  ['en-US', '', []],
])('marks, in %s, what "%s" found', (locale, search, marked) => {
  render(
    <ColonnadeProvider locale={locale}>
      <DataTable label="People" columns={columns} rows={rows} query={{ search }} />
    </ColonnadeProvider>,
  );
  expect([...document.querySelectorAll('mark')].map((mark) => mark.textContent)).toEqual(marked);
  expect(document.querySelector('td').textContent).toBe(rows[0].name);
});
