import { ColonnadeProvider, DataTable, EnumSelect } from 'colonnade';
import { columnsFor, defineEnum } from 'colonnade/columns';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';

// The page that the Firefox test drives. Its address sets the number of rows and the direction: `?rows=50&dir=rtl`.

const Status = defineEnum({ N: 'New', A: 'Approved', H: { label: 'On hold', tone: 'warning' } });

const order = (id: number) => ({
  id,
  item: `Item ${id}`,
  status: Status.values[id % 3],
  count: id % 10,
  price: (id % 100) + 0.5,
  dueOn: '2024-03-01',
  note: 'None',
});
type Order = ReturnType<typeof order>;

const col = columnsFor<Order>();
const columns = [
  col.number('id', { header: 'Number', width: 130 }),
  col.text('item', { width: 180 }),
  col.enum('status', Status, { width: 160 }),
  col.number('count', { group: 'Amounts', total: 'sum', width: 160 }),
  col.currency('price', { group: 'Amounts', currency: 'EUR', total: 'sum', width: 180 }),
  col.date('dueOn', { width: 600 }),
  col.text('note', { width: 130 }),
];

const params = new URLSearchParams(location.search);
const rows = Array.from({ length: Number(params.get('rows') ?? 50) }, (_, index) => order(index + 1));

function Fixture() {
  const [imported, setImported] = useState<Order[]>();
  return (
    <ColonnadeProvider locale="en-US" timeZone="UTC">
      <EnumSelect label="Default status" options={Status} defaultValue="N" />
      <DataTable
        label="Orders"
        columns={columns}
        rows={rows}
        paging="scroll"
        style={{ height: 560 }}
        defaultLayout={{ pinned: { id: 'start', note: 'end' } }}
        exportable
        onImport={setImported}
        onSave={() => {}}
      />
      <button type="button">After</button>
      {imported && (
        <output id="imported">{JSON.stringify(imported) === JSON.stringify(rows) ? 'Same' : 'Changed'}</output>
      )}
    </ColonnadeProvider>
  );
}

document.dir = params.get('dir') ?? 'ltr';
createRoot(document.body.appendChild(document.createElement('main'))).render(<Fixture />);
