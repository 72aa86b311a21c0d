import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable } from 'colonnade';
import { applyChanges, columnsFor, defineEnum, defineValueType, type Column } from 'colonnade/columns';
import { useState } from 'react';

interface Row<Value> {
  id: number;
  value: Value | null;
}

function Values<Value>({ column, values }: { column: Column<Row<Value>>; values: NoInfer<Value>[] }) {
  const [columns] = useState([column]);
  const [rows, setRows] = useState<Row<Value>[]>(() => values.map((value, id) => ({ id, value })));
  return (
    <DataTable<Row<Value>>
      label="Invented values"
      columns={columns}
      rows={rows}
      onSave={(changes) => setRows(applyChanges(columns, rows, changes))}
      style={{ maxWidth: '36rem' }}
    />
  );
}

const Status = defineEnum({
  N: 'New',
  A: { label: 'Approved', tone: 'success' },
  H: { label: 'On hold', tone: 'warning' },
});

const depots = [
  { id: 10, name: 'Cork' },
  { id: 20, name: 'Bergen' },
  { id: 30, name: 'Aarhus' },
];

const stars = defineValueType<number>({
  kind: 'number',
  format: (value) => '★'.repeat(value),
  parse(text) {
    const value = /^★+$/.test(text) ? text.length : Number(text);
    return [1, 2, 3, 4, 5].includes(value) ? { ok: true, value } : { ok: false, message: 'Give 1 to 5 stars' };
  },
});

/** Each method of `columnsFor`, on invented values. Sort, filter and edit them, and change the toolbar's locale. */
const meta = { title: 'Columns/Value types' } satisfies Meta;
export default meta;

/** Sorted for the locale, with digits in numeric order. */
export const TextColumn: StoryObj = {
  name: 'text',
  render: () => <Values column={columnsFor<Row<string>>().text('value')} values={['Room 10', 'Room 9', 'Étage 2']} />,
};

/** A number, a `bigint` or decimal text, which keeps every digit. */
export const NumberColumn: StoryObj = {
  name: 'number',
  render: () => (
    <Values column={columnsFor<Row<number | string>>().number('value')} values={[1234.5, -7, '9007199254740993']} />
  ),
};

/** Money, in a fixed currency or each row's own. */
export const CurrencyColumn: StoryObj = {
  name: 'currency',
  render: () => (
    <Values column={columnsFor<Row<number>>().currency('value', { currency: 'EUR' })} values={[1200.5, -35, 0.99]} />
  ),
};

/** A share: 0.125 is 12.5%. */
export const PercentColumn: StoryObj = {
  name: 'percent',
  render: () => <Values column={columnsFor<Row<number>>().percent('value')} values={[0.125, 1, 0.004]} />,
};

/** A calendar day. The time zone in the toolbar does not move it. */
export const DateColumn: StoryObj = {
  name: 'date',
  render: () => (
    <Values column={columnsFor<Row<string>>().date('value')} values={['2024-02-29', '2024-12-31', '2025-01-01']} />
  ),
};

/** An instant, shown in the time zone in the toolbar. */
export const DateTimeColumn: StoryObj = {
  name: 'dateTime',
  render: () => (
    <Values
      column={columnsFor<Row<string>>().dateTime('value')}
      values={['2024-03-31T00:30:00Z', '2024-03-31T01:30:00Z']}
    />
  ),
};

/** A time of day. */
export const TimeColumn: StoryObj = {
  name: 'time',
  render: () => <Values column={columnsFor<Row<string>>().time('value')} values={['09:30', '18:00', '00:05']} />,
};

/** A length of time, as a number of its `unit`. */
export const DurationColumn: StoryObj = {
  name: 'duration',
  render: () => <Values column={columnsFor<Row<number>>().duration('value', { unit: 'min' })} values={[90, 5, 3000]} />,
};

/** A size in bytes. */
export const BytesColumn: StoryObj = {
  name: 'bytes',
  render: () => <Values column={columnsFor<Row<number>>().bytes('value')} values={[512, 1_500_000, 2e9]} />,
};

/** A web address, shown as a link. */
export const UrlColumn: StoryObj = {
  name: 'url',
  render: () => (
    <Values
      column={columnsFor<Row<string>>().url('value')}
      values={['https://example.com/pricing', 'https://example.org']}
    />
  ),
};

/** An email address, shown as a link. */
export const EmailColumn: StoryObj = {
  name: 'email',
  render: () => (
    <Values column={columnsFor<Row<string>>().email('value')} values={['sales@example.com', 'support@example.org']} />
  ),
};

/** A phone number, kept as it is written. */
export const PhoneColumn: StoryObj = {
  name: 'phone',
  render: () => (
    <Values column={columnsFor<Row<string>>().phone('value')} values={['+1 202 555 0100', '+44 20 7946 0000']} />
  ),
};

/** The address of a picture, shown as a thumbnail. */
export const ImageColumn: StoryObj = {
  name: 'image',
  render: () => (
    <Values
      column={columnsFor<Row<string>>().image('value')}
      values={['data:image/gif;base64,R0lGODlhAQABAIAAAE9G5QAAACwAAAAAAQABAAACAkQBADs=']}
    />
  ),
};

/** A list of free texts. */
export const TagsColumn: StoryObj = {
  name: 'tags',
  render: () => (
    <Values column={columnsFor<Row<string[]>>().tags('value')} values={[['repair', 'on site'], ['warranty']]} />
  ),
};

/** Yes or no. */
export const BooleanColumn: StoryObj = {
  name: 'boolean',
  render: () => <Values column={columnsFor<Row<boolean>>().boolean('value')} values={[true, false]} />,
};

/** A code, shown by its label and sorted in the enum's order. */
export const EnumColumn: StoryObj = {
  name: 'enum',
  render: () => <Values column={columnsFor<Row<'N' | 'A' | 'H'>>().enum('value', Status)} values={['H', 'N', 'A']} />,
};

/** A list of an enum's codes. */
export const EnumListColumn: StoryObj = {
  name: 'enumList',
  render: () => (
    <Values column={columnsFor<Row<('N' | 'A' | 'H')[]>>().enumList('value', Status)} values={[['N', 'H'], ['A']]} />
  ),
};

/** A foreign key: the row holds a record's id, and people see its label. */
export const ReferenceColumn: StoryObj = {
  name: 'reference',
  render: () => (
    <Values column={columnsFor<Row<number>>().reference('value', { to: depots, label: 'name' })} values={[20, 10]} />
  ),
};

/** A type of your own, from a `format`, a `parse` and a `kind`. */
export const CustomColumn: StoryObj = {
  name: 'custom',
  render: () => <Values column={columnsFor<Row<number>>().custom('value', stars)} values={[4, 2, 5]} />,
};
