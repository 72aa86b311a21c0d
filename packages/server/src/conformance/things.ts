import { filtersIn } from '@colonnade/query/internal';
import { columnsFor, type Column } from 'colonnade/columns';
import type { Query } from 'colonnade/query';
import * as fc from 'fast-check';
import { sql } from 'kysely';
import { anyThing, thingColumns } from '../samples/things';
import type { Engine } from './Harness';

export const seed = Number(process.env.SEED ?? 20_240_331);

export const MORE_THINGS = `alter table things add cents bigint, add owner int, add owner_name text, add maker int,
  add at timestamptz, add naive timestamp, add epoch bigint, add written text`;

const MOMENTS = [
  ['1965-10-31T05:30:00.000Z', '1969-12-31T23:59:59.999Z', '1969-12-29T02:00:00.000Z', '2024-04-01T03:30:00.000Z'],
  // In St John's, 7 November 2010 began, and a minute later it was the 6th again.
  ['2010-11-07T02:30:30.000Z', '2010-11-07T03:00:00.000Z', '2010-11-07T03:40:00.000Z', null],
].flat();
const OWNERS = [null, 'Zinc', 'Émile', 'Twin', 'Twin', null];
type Row = Things[number];
const col = columnsFor<
  Row &
    Record<'cents' | 'owner' | 'maker', number | null> &
    Record<'owner_name' | 'at' | 'naive' | 'epoch' | 'written', string | null>
>();
const makers = [
  { id: 1, name: 'Zorn' },
  { id: 2, name: 'Alder' },
];
// One type of row for all, since the fields beyond a thing's own are read only by their ids.
export const columns = [
  ...thingColumns,
  col.number('id'),
  col.currency('cents', { currency: (row) => row.currency, minorUnits: true, total: 'sum' }),
  col.reference('owner', { to: async () => ({ rows: makers.slice(0, 0) }), label: 'name', labelAt: 'owner_name' }),
  col.reference('maker', { to: makers, label: 'name' }),
  col.dateTime('at'),
  col.dateTime('naive'),
  col.dateTime('epoch'),
  col.date('written'),
] as readonly Column<Row>[];

/** Fills the table `things`, and gives its rows as `thingColumns` have them. */
export async function loadThings(engine: Engine) {
  const comparesFloats = engine.differences?.includes('floatComparison');
  const fit = (value: string | number | null) =>
    comparesFloats && typeof value === 'string' && value.includes('.') ? 0.123456789012 : value;
  const sampled = await fc.sample(anyThing, { seed, numRuns: 90 });
  const fitDate = (text: string | null) =>
    text && engine.differences?.includes('narrowDates')
      ? text.replace(/^(0001|1890)/, '1901').replace(/^9999/, '2299')
      : text;
  const noList = engine.differences?.includes('noNullList') ? [] : null;
  const plain = sampled.map((thing, id) => ({
    ...thing,
    id,
    amount: fit(thing.amount),
    price: fit(thing.price),
    dueOn: fitDate(thing.dueOn),
    seenAt: fitDate(thing.seenAt),
    tags: thing.tags ?? noList,
    marks: thing.marks ?? noList,
  }));
  const stored = plain.map(({ dueOn, seenAt, id, ...thing }) => ({
    ...thing,
    id,
    due_on: dueOn,
    seen_at: seenAt,
    cents: [500, 5, -1250, null, 50_000][id % 5],
    owner: id % 6 || null,
    owner_name: OWNERS[id % 6],
    maker: [2, 10, 1, null][id % 4],
    at: MOMENTS[id % 8],
    naive: MOMENTS[id % 7],
    epoch: Date.parse(MOMENTS[id % 7]!),
    written: ['2024-02-29', '1968-12-31', null][id % 3],
  }));

  for (const statement of engine.things) await sql.raw(statement).execute(engine.db);
  await engine.insert(engine.db, 'things', stored.toReversed());
  return plain;
}

/** Whether an engine's differences leave it able to answer a query as memory does. */
export function isOffered({ differences = [] }: Pick<Engine, 'differences'>, query: Query): boolean {
  const filters = [...(query.filters ?? []), ...filtersIn(query.where)];
  if (differences.includes('noTextRange') && filters.some(({ id, op }) => id === 'name' && op === 'between'))
    return false;
  const isTotalled = query.totals?.includes('name') || (query.groupBy && query.sort?.some(({ id }) => id === 'name'));
  const isExtreme = ['min', 'max'].includes(query.totalKinds?.name ?? 'max');
  return !(differences.includes('noTextExtremes') && isTotalled && isExtreme);
}

export type Things = Awaited<ReturnType<typeof loadThings>>;
