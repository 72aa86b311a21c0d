import * as Dialog from '@radix-ui/react-dialog';
import * as Tabs from '@radix-ui/react-tabs';
import { DataTable, RecordForm } from 'colonnade';
import { columnsFor, defineEnum } from 'colonnade/columns';
import type { ComponentType } from 'react';
import { columns, Status } from './columns.ts';
import { Invoices } from './Invoices.tsx';
import { invoices } from './rows.ts';

const col = columnsFor<{ supplier: string; status: string; depot: string }>();
const Depot = defineEnum(Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`D${index}`, `Depot ${index}`])));
const formColumns = [col.text('supplier'), col.enum('status', Status), col.enum('depot', Depot)];

const manyRows = Array.from({ length: 2000 }, (_, index) => ({ ...invoices[0]!, id: index, number: `INV-${index}` }));

const fields = Array.from({ length: 14 }, (_, index) => `measurement${index + 1}`);
const wideColumns = fields.map((field) => columnsFor<Record<string, string>>().text(field));
const wideRows = invoices.map(({ number, supplier }) => ({
  id: number,
  ...Object.fromEntries(fields.map((field) => [field, supplier])),
}));

const BUTTON = 'rounded-md border px-3 py-1.5 text-sm data-[state=active]:bg-muted';

function WithClasses() {
  return <DataTable label="Invoices" columns={columns} rows={invoices} className="h-64 text-xs" />;
}

function InDialog() {
  return (
    <Dialog.Root>
      <Dialog.Trigger className={BUTTON}>Open</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-50 bg-black/50" />
        <Dialog.Content
          aria-describedby={undefined}
          className="fixed top-1/2 left-1/2 z-50 grid w-full max-w-4xl -translate-1/2 gap-4 rounded-lg border bg-background p-6"
        >
          <Dialog.Title className="text-lg font-semibold">Review</Dialog.Title>
          <RecordForm columns={formColumns} defaultValues={{ status: 'N' }} onSubmit={() => {}} />
          <DataTable label="Invoices" columns={columns} rows={invoices.slice(0, 3)} onSave={() => {}} />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function InTabs() {
  return (
    <Tabs.Root defaultValue="invoices">
      <Tabs.List className="mb-4 flex gap-2">
        <Tabs.Trigger value="invoices" className={BUTTON}>
          Invoices
        </Tabs.Trigger>
        <Tabs.Trigger value="notes" className={BUTTON}>
          Notes
        </Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value="invoices" forceMount className="data-[state=inactive]:hidden">
        <DataTable label="Invoices" columns={columns} rows={manyRows} paging="scroll" />
      </Tabs.Content>
      <Tabs.Content value="notes">No notes</Tabs.Content>
    </Tabs.Root>
  );
}

function BesideSidebar({ layout, item }: { layout: string; item?: string }) {
  return (
    <div className={layout}>
      <nav className="w-56 shrink-0 rounded-lg bg-muted p-4">Sidebar</nav>
      <section className={item}>
        <DataTable label="Measurements" columns={wideColumns} rows={wideRows} />
      </section>
    </div>
  );
}

export const PAGES: Record<string, ComponentType> = {
  classes: WithClasses,
  invoices: Invoices,
  dialog: InDialog,
  tabs: InTabs,
  flex: () => <BesideSidebar layout="flex gap-6" item="flex-1" />,
  grid: () => <BesideSidebar layout="grid grid-cols-[14rem_1fr] gap-6" />,
};
