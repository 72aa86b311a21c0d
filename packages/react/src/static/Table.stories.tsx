import type { Meta, StoryObj } from '@storybook/react-vite';
import { useColonnade } from 'colonnade';
import { columnsFor, defineEnum, defineValueType, extendColumns } from 'colonnade/columns';
import { formatBytes, formatCurrency, formatDuration, parseCurrency } from 'colonnade/formatters';
import { groupedBy, Table } from 'colonnade/static';
import { invoiceColumns, sampleInvoices, type Invoice } from '../samples/invoices';

const meta = {
  title: 'Components/Table',
  component: Table<Invoice>,
  args: { caption: 'Invoices (generated sample data)', columns: invoiceColumns, rows: sampleInvoices(6) },
  argTypes: { rows: { control: false }, columns: { control: false } },
  // Table has no hooks, so it is handed the toolbar's locale and time zone.
  render: function Render(args) {
    return (
      // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- what scrolls must be within the keyboard's reach
      <section aria-label="Invoices" tabIndex={0} style={{ overflowX: 'auto', whiteSpace: 'nowrap' }}>
        <Table {...useColonnade()} {...args} />
      </section>
    );
  },
} satisfies Meta<typeof Table<Invoice>>;
export default meta;
type Story = StoryObj<typeof meta>;

/** Plain HTML with no hooks, for Server Components, reports and print. */
export const Basic: Story = {};

/** Neighbouring columns with one `group` share a header, and each `total` goes in the footer. */
export const GroupsAndTotals: Story = {
  args: {
    rowHeader: 'number',
    exclude: ['receivedAt', 'disputed'],
    columns: extendColumns(invoiceColumns, {
      number: { total: 'count' },
      'supplier.name': { header: 'Name', group: 'Supplier' },
      'supplier.city': { group: 'Supplier' },
      total: { header: 'Amount', total: 'sum' },
      discount: { total: 'average' },
      dueOn: { total: 'max' },
    }),
  },
};

const report = {
  rows: sampleInvoices(12),
  exclude: ['receivedAt', 'disputed'],
  columns: extendColumns(invoiceColumns, { total: { header: 'Amount', total: 'sum' }, discount: { total: 'median' } }),
};
const levels = [{ id: 'status' }, { id: 'dueOn', by: 'quarter' }] as const;

/** `groupedBy` prints each group's name, size and subtotals above its rows. */
export const Subtotals: Story = { args: { ...report, groups: groupedBy(levels) } };

/** With `records: false`, only the groups are printed. */
export const Summary: Story = {
  args: { ...report, groups: groupedBy(levels, { records: false, sort: [{ id: 'total', desc: true }] }) },
};

export const Empty: Story = { args: { rows: [], emptyText: 'Nothing is due' } };

const Tag = defineEnum({
  db: { label: 'Database', tone: 'info' },
  files: 'Files',
  cold: { label: 'Cold', tone: 'warning' },
});
const backups = [
  { id: 7, day: '2024-03-01', size: 48_200_000_000, took: 5_400_000, tags: ['db', 'cold'], cost: 1250 },
  { id: 8, day: '2024-03-02', size: 730_000, took: 42_000, tags: ['files'], cost: 5 },
];
const Cents = defineValueType<number>({
  filter: 'range',
  format: (cents, ctx) => formatCurrency(cents / 100, { ...ctx, currency: 'USD' }),
  parse(text, ctx) {
    const dollars = parseCurrency(text, { ...ctx, currency: 'USD' });
    return dollars.ok ? { ok: true, value: Math.round(Number(dollars.value) * 100) } : dollars;
  },
});
const col = columnsFor<(typeof backups)[number]>();

/** A format is a pattern, Intl options or a function, and a value type of your own works like a built-in one. */
export const FormatsAndTypes: Story = {
  render: function Render() {
    const columns = [
      col.number('id', { format: '0000' }),
      col.date('day', { format: { dateStyle: 'full' } }),
      col.number('size', { format: formatBytes }),
      col.number('took', { format: formatDuration }),
      col.enumList('tags', Tag),
      col.custom('cost', Cents, { total: 'sum' }),
    ];
    return <Table {...useColonnade()} caption="Backups (generated sample data)" columns={columns} rows={backups} />;
  },
};
