import type { Meta, StoryObj } from '@storybook/react-vite';
import { DataTable } from 'colonnade';
import { columnsFor, defineEnum } from 'colonnade/columns';
import { sampleInvoices, type Invoice } from '../samples/invoices';

const meta = {
  title: 'Settings/Languages',
  component: DataTable<Invoice>,
  args: {
    rows: sampleInvoices(240),
    rowId: 'number',
    defaultQuery: { filters: [{ id: 'total', op: 'between', value: [100, null] }], limit: 10 },
  },
  argTypes: { rows: { control: false }, columns: { control: false } },
} satisfies Meta<typeof DataTable<Invoice>>;
export default meta;
type Story = StoryObj<typeof meta>;

const col = columnsFor<Invoice>();

type Headers = [number: string, status: string, supplier: string, total: string, dueOn: string, disputed: string];
type Statuses = [fresh: string, approved: string, onHold: string, paid: string];

/** Headers and enum labels are the app's own words, so no language brings them. */
function invoices(label: string, [number, status, supplier, total, dueOn, disputed]: Headers, [N, A, H, P]: Statuses) {
  const Status = defineEnum({
    N: { label: N, tone: 'info' },
    A: { label: A, tone: 'success' },
    H: { label: H, tone: 'warning' },
    P,
  });
  const columns = [
    col.text('number', { header: number }),
    col.enum('status', Status, { header: status }),
    col.text('supplier.name', { header: supplier }),
    col.currency('total', { header: total, currency: 'EUR' }),
    col.date('dueOn', { header: dueOn }),
    col.boolean('disputed', { header: disputed }),
  ];
  return { label, columns };
}

/** Inside `<ColonnadeProvider locale="de-DE" messages={de}>`, with `de` from `colonnade/languages/de`. */
export const German: Story = {
  globals: { locale: 'de-DE' },
  args: invoices(
    'Rechnungen',
    ['Nummer', 'Status', 'Lieferant', 'Betrag', 'Fällig am', 'Strittig'],
    ['Neu', 'Freigegeben', 'Zurückgestellt', 'Bezahlt'],
  ),
};

/** Inside `<ColonnadeProvider locale="ja-JP" messages={ja}>`. */
export const Japanese: Story = {
  globals: { locale: 'ja-JP' },
  args: invoices(
    '請求書',
    ['番号', 'ステータス', '仕入先', '金額', '支払期日', '異議あり'],
    ['新規', '承認済み', '保留中', '支払済み'],
  ),
};

/** Inside `<ColonnadeProvider locale="ar-EG" messages={ar}>`, on a page with `dir="rtl"`. */
export const Arabic: Story = {
  globals: { locale: 'ar-EG' },
  args: invoices(
    'الفواتير',
    ['الرقم', 'الحالة', 'المورّد', 'المبلغ', 'تاريخ الاستحقاق', 'محل نزاع'],
    ['جديدة', 'معتمدة', 'معلّقة', 'مدفوعة'],
  ),
};
