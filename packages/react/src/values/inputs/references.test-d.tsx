import { ReferenceSelect } from 'colonnade';
import { columnsFor, defineEnum } from 'colonnade/columns';
import { httpSource } from 'colonnade/query';

interface Account {
  id: number;
  code: string;
  name: string;
}
interface Order {
  accountId: number | null;
  account: { name: string } | null;
  paid: boolean;
  size: 'S' | 'L';
  tags: string[];
}

declare const accounts: Account[];
const source = httpSource<Account>('/accounts');
const col = columnsFor<Order>();

col.reference('accountId', { to: source, label: 'name', labelAt: 'account.name' });
col.reference('accountId', {
  to: accounts,
  label: ({ name }) => name,
  where: ({ size }) => [{ id: 'code', op: 'eq', value: size }],
});
// @ts-expect-error -- no such field in an account
col.reference('accountId', { to: source, label: 'title' });
// @ts-expect-error -- no such key
col.reference('accountId', { to: accounts, label: 'name', key: 'uuid' });
// @ts-expect-error -- no such field in the row
col.reference('accountId', { to: accounts, label: 'name', labelAt: 'account.title' });
// @ts-expect-error -- a boolean is no key
col.reference('paid', { to: accounts, label: 'name' });
// @ts-expect-error -- no such code
col.enum('size', defineEnum(['S', 'L']), { allowed: () => ['M'] });
col.tags('tags');
// @ts-expect-error -- not a list
col.tags('size');
// @ts-expect-error -- no such unit
col.duration('accountId', { unit: 'days' });

export const selects = [
  <ReferenceSelect key={1} label="A" to={source} optionLabel="name" onValueChange={(id) => id?.toFixed()} />,
  <ReferenceSelect
    key={2}
    label="A"
    to={accounts}
    optionLabel="name"
    optionKey="code"
    multiple
    onValueChange={(codes) => codes[0]?.trim()}
  />,
  // @ts-expect-error -- its keys are numbers
  <ReferenceSelect key={3} label="A" to={accounts} optionLabel="name" value="7" />,
];
