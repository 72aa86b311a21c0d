// An app written against this release. What the release made of it is in the files beside this one.
import { columnsFor, defineEnum, type ChangeSet } from 'colonnade/columns';
import type { Filter, HttpSource, Query } from 'colonnade/query';

export interface Order {
  id: number;
  number: string;
  status: 'N' | 'A' | 'H';
  priority: 1 | 2 | null;
  supplier: { name: string } | null;
  total: number | string | null;
  currency: string;
  discount: number | null;
  quantity: number | bigint | string | null;
  paid: boolean | null;
  dueOn: string | null;
  sentAt: string | Date | null;
  tags: ('rush' | 'gift')[] | null;
}

const col = columnsFor<Order>();

export const columns = [
  col.text('number', { required: true }),
  col.enum('status', defineEnum({ N: 'New', A: 'Approved', H: 'On hold' })),
  col.enum('priority', defineEnum([{ value: 1, label: 'High' }, { value: 2, label: 'Low' }])),
  col.text('supplier.name', { header: 'Supplier' }),
  col.currency('total', { currency: (row) => row.currency, min: -100, total: 'sum' }),
  col.text('currency'),
  col.percent('discount', { total: 'average' }),
  col.number('quantity', { hidden: true }),
  col.boolean('paid'),
  col.date('dueOn', { total: 'max' }),
  col.dateTime('sentAt'),
  col.enumList('tags', defineEnum({ rush: 'Rush', gift: 'Gift' })),
];

const order = (id: number, status: Order['status'], name: string | null, rest: Partial<Order>): Order => ({
  id, number: `PO-${id}`, status, priority: null, supplier: name === null ? null : { name }, total: null,
  currency: 'EUR', discount: null, quantity: null, paid: null, dueOn: null, sentAt: null, tags: null, ...rest,
});

export const rows = [
  order(1, 'N', 'Ålesund Papir', { priority: 1, total: 1234.5, discount: 0.125, quantity: 3, paid: true, dueOn: '2024-02-29', sentAt: '2024-02-29T23:30:00.000Z', tags: ['rush', 'gift'] }),
  order(2, 'A', 'Birch, Elm & Co', { priority: 2, total: -20.25, quantity: 0, paid: false, dueOn: '2024-03-01', sentAt: '2024-03-01T08:15:30.250Z', tags: ['gift'] }),
  order(3, 'H', 'The "Back\\slash"', { total: 99, currency: 'USD', discount: 0.5, paid: false, dueOn: '2023-12-31' }),
  order(4, 'H', '=SUM(A1)', { priority: 1, total: '12345678901234567890.12', quantity: '9007199254740993', tags: ['rush'] }),
  order(5, 'N', null, {}),
  order(6, 'A', 'Two\nlines', { total: 500, currency: 'JPY', paid: true, dueOn: '2024-06-15', sentAt: '2024-06-15T12:00:00.000Z' }),
  order(7, 'N', '00420', { priority: 2, total: 100, discount: 0, dueOn: '2025-01-01' }),
  order(8, 'A', '東京 Straße', { total: 0.1, quantity: 1000000, paid: true }),
  order(10, 'H', 'Birch 10', { total: 250, dueOn: '2024-03-31' }),
  order(11, 'N', 'Birch 9', { total: 250, dueOn: '2024-04-01' }),
];

// Links and views

export const defaultQuery: Query = { filters: [{ id: 'status', op: 'in', value: ['N', 'A'] }], sort: [{ id: 'dueOn' }], limit: 5 };

const where = (id: string, op: Filter['op'], value?: unknown): Query => ({ filters: [value === undefined ? { id, op } : { id, op, value }] });

export const queries: Query[] = [
  defaultQuery,
  {},
  { ...defaultQuery, offset: 5 },
  { search: 'strasse 東京' },
  { sort: [{ id: 'total', desc: true }, { id: 'number', desc: true }], offset: 3, limit: 3 },
  { sort: [{ id: 'supplier.name' }] },
  where('supplier.name', 'eq', 'Birch, Elm & Co'),
  where('supplier.name', 'contains', 'alesund'),
  where('supplier.name', 'startsWith', 'birch'),
  where('supplier.name', 'in', ['Birch, Elm & Co', 'The "Back\\slash"', '00420']),
  where('status', 'ne', 'N'),
  where('status', 'notIn', ['N', 'A']),
  where('priority', 'in', [1]),
  where('paid', 'eq', false),
  where('tags', 'in', ['gift']),
  where('total', 'between', [-20.25, 100]),
  where('total', 'between', [250, null]),
  where('discount', 'between', [null, 0.125]),
  where('dueOn', 'between', ['2024-03-01', '2024-03-31']),
  where('sentAt', 'between', ['2024-03-01', '2024-03-01']),
  where('sentAt', 'between', ['2024-03-01T08:00:00.000Z', null]),
  where('dueOn', 'empty'),
  { search: 'po', filters: [{ id: 'dueOn', op: 'notEmpty' }, { id: 'status', op: 'ne', value: 'N' }, { id: 'status', op: 'ne', value: 'A' }] },
];

/** Each is saved in turn, so the last one's layout is also the table's own. */
export const views = [
  { name: 'Everything', query: {}, layout: {} },
  {
    name: 'Held, “large” first',
    query: { ...where('status', 'in', ['H']), search: 'po', sort: [{ id: 'total', desc: true }], limit: 2 },
    layout: { shown: { status: false }, pinned: { total: 'start' }, widths: { total: 222 }, density: 'comfortable' },
  },
  {
    name: 'March',
    query: where('dueOn', 'between', ['2024-03-01', '2024-03-31']),
    layout: {
      order: ['dueOn', 'total', 'number'],
      shown: { 'supplier.name': false, quantity: true },
      pinned: { status: 'start', paid: 'end' },
      widths: { number: 181, dueOn: 203 },
      density: 'compact',
    },
  },
];

// The server

export const locales = ['sv', 'es', 'de-u-co-phonebk'];

export const table = `create table orders (
  id int generated by default as identity (start with 100) primary key, number text not null unique, status text,
  priority int, supplier_name text, total numeric, currency text, discount numeric, quantity bigint, paid boolean,
  due_on date, sent_at timestamptz, tags text[])`;

export const tableRows = rows.map(({ supplier, dueOn, sentAt, ...row }) => ({
  ...row, supplier_name: supplier?.name, due_on: dueOn, sent_at: sentAt,
}));

type Call = (source: HttpSource<Order>) => Promise<unknown>;

const ask = (query: Query, locale = 'en-US'): Call => (source) =>
  source(query, { signal: new AbortController().signal, locale, timeZone: 'Europe/Oslo' });

const save = (key: string, changes: Partial<ChangeSet<Order>>): Call => (source) =>
  source.save({ key, added: [], edited: [], deleted: [], ...changes }, { locale: 'en-US', timeZone: 'Europe/Oslo' });

const newRow = order(100, 'N', 'Cedar', { total: 7.5, quantity: 9007199254740995n, sentAt: new Date('2024-05-01T10:00:00Z'), tags: ['gift'] });
const firstSave = save('first', {
  added: [{ id: 'new-1', row: newRow }],
  edited: [{ id: 1, fields: { total: { from: 1234.5, to: 1300 }, 'supplier.name': { from: 'Ålesund Papir', to: null } } }],
  deleted: [5],
});
const page = { sort: [{ id: 'dueOn' }], limit: 2 };

/** Run in order, on one database. */
export const calls: Record<string, Call> = {
  'every row': ask({}),
  'a search': ask({ search: 'ALESUND', searchIn: ['supplier.name'] }),
  'a sort by a locale’s collation': ask({ ...where('supplier.name', 'startsWith', 'birch'), sort: [{ id: 'supplier.name' }] }, 'sv-SE'),
  'a day in a time zone': ask(where('sentAt', 'between', ['2024-03-01', '2024-03-01'])),
  'totals and counts': ask({ totals: ['total', 'discount', 'dueOn'], counts: ['status', 'paid', 'tags'], limit: 0 }),
  'a page without a count': ask({ ...page, partial: true }),
  'a page after a cursor': async (source) => {
    const { next } = (await ask(page)(source)) as { next: string };
    return ask({ ...page, offset: 2, after: next })(source);
  },
  'a query too long for a URL': ask(where('number', 'in', ['PO-2', 'x'.repeat(2000)])),
  'an unknown column': ask(where('gone', 'eq', 1)),
  'a save': firstSave,
  'a conflict': save('second', { edited: [{ id: 1, fields: { total: { from: 1234.5, to: 1 } } }] }),
  'a broken rule': save('third', { edited: [{ id: 2, fields: { total: { from: -20.25, to: -500 } } }] }),
  'a value that is taken': save('fourth', { edited: [{ id: 2, fields: { number: { from: 'PO-2', to: 'PO-3' } } }] }),
  'the saved rows': ask(where('number', 'in', ['PO-1', 'PO-2', 'PO-5', 'PO-100'])),
};

/** Run in order, on the database that `calls` left. Each needs the receipts in it. */
export const retries: Record<string, Call> = {
  'other changes under a used key': save('first', { deleted: [2] }),
  'the same save again': firstSave,
  'the same new row in another set': save('fifth', { added: [{ id: 'new-1', row: { ...newRow, total: 8 } }] }),
  'the saved rows': ask(where('number', 'in', ['PO-1', 'PO-2', 'PO-100'])),
};

export const exportLink = (source: HttpSource<Order>) =>
  source.exportUrl(
    { ...where('status', 'in', ['A', 'H']), sort: [{ id: 'number', desc: true }] },
    { format: 'csv', values: 'raw', columns: ['number', 'status', 'total', 'sentAt'], locale: 'en-US', timeZone: 'UTC' },
  );
