import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable, RecordForm, ReferenceSelect } from 'colonnade';
import { applyChanges, columnsFor, defineEnum, type Column } from 'colonnade/columns';
import { queryRows, type RowSource } from 'colonnade/query';
import { useState } from 'react';

interface Customer {
  id: number;
  name: string;
}

const TREES = ['Alder', 'Birch', 'Cedar', 'Elm', 'Hazel', 'Larch', 'Maple', 'Rowan'];
const TRADES = ['Freight', 'Optics', 'Paper', 'Storage', 'Textiles'];
const records = Array.from({ length: 100_000 }, (_, at): Customer => ({
  id: at + 1,
  name: `${TREES[at % 8]} ${TRADES[at % 5]} ${1 + Math.floor(at / 40)}`,
}));
const customerColumns = [
  columnsFor<Customer>().number('id', { omit: ['search'] }),
  columnsFor<Customer>().text('name'),
];

/** Stands in for `httpSource('/api/customers')`. */
const customers: RowSource<Customer> = async (query) => {
  await new Promise((resume) => setTimeout(resume, 200));
  return queryRows(customerColumns, records, query);
};

const Country = defineEnum({ FR: { label: 'France', icon: '◆' }, NO: { label: 'Norway', icon: '▲' } });
const City = defineEnum({ paris: 'Paris', lyon: 'Lyon', oslo: 'Oslo', bergen: 'Bergen' });
const CITIES = { FR: ['paris', 'lyon'], NO: ['oslo', 'bergen'] } as const;

const visits = Array.from({ length: 12 }, (_, at) => {
  const country = Country.values[at % 2]!;
  return {
    id: at + 1,
    // The last customer has been deleted.
    customerId: at === 11 ? 404_404 : 1 + at * 7919,
    country,
    city: CITIES[country][at % 3 ? 0 : 1] as string,
    starts: `${10 + at}:30`,
    minutes: 25 * (at + 1),
    cents: 1999 * (at + 1),
    tags: ['repair', 'on site', 'warranty'].slice(at % 3),
    site: `https://example.com/visits/${at + 1}`,
    email: `desk${at + 1}@example.com`,
    phone: `+1 555 01${10 + at}`,
    report: 48_213 * 3 ** at,
    photo: 'data:image/gif;base64,R0lGODlhAQABAIAAAE9G5QAAACwAAAAAAQABAAACAkQBADs=',
  };
});

const col = columnsFor<(typeof visits)[number]>();
const linked = [
  col.reference('customerId', { header: 'Customer', to: customers, label: 'name' }),
  col.enum('country', Country),
  col.enum('city', City, { allowed: ({ country }) => CITIES[country] }),
];
const everyday = [
  col.image('photo'),
  col.time('starts'),
  col.duration('minutes', { header: 'Length', unit: 'min', total: 'sum' }),
  col.currency('cents', { header: 'Price', currency: 'EUR', minorUnits: true, total: 'sum' }),
  col.bytes('report', { total: 'sum' }),
  col.tags('tags'),
  col.url('site'),
  col.email('email'),
  col.phone('phone'),
];

function Visits({ columns }: { columns: readonly Column<(typeof visits)[number]>[] }) {
  const [rows, setRows] = useState(visits);
  return (
    <DataTable
      label="Generated sample visits"
      {...{ columns, rows }}
      onSave={(changes) => setRows(applyChanges(columns, rows, changes))}
      exportable
    />
  );
}

export default { title: 'Columns/Real records' } satisfies Meta;

/** The customers are 100,000 records behind a source. The city depends on the country. */
export const ReferenceAndDependentEnum: StoryObj = { render: () => <Visits columns={linked} /> };

export const EverydayKinds: StoryObj = { render: () => <Visits columns={everyday} /> };

export const InAForm: StoryObj = {
  render: () => <RecordForm columns={[...linked, ...everyday]} row={visits[1]} onSubmit={() => {}} />,
};

export const DropdownAlone: StoryObj = {
  render: () => (
    <div style={{ display: 'grid', gap: 16, maxWidth: 320 }}>
      <ReferenceSelect label="Customer, from a source" to={customers} optionLabel="name" defaultValue={77_777} />
      <ReferenceSelect
        label="Customers, from an array"
        to={records}
        optionLabel="name"
        multiple
        defaultValue={[1, 2]}
      />
    </div>
  ),
};
