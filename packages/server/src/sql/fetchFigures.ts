import type { Figures, Group, PivotCell, QueryResult, Total } from '@colonnade/query';
import { MOST_PIVOT_COLUMNS, PivotTooWide, type QueryPlan } from '@colonnade/query/internal';
import { sql } from 'kysely';
import { dimensionOf } from './Dimension';
import type { Sql } from './Field';
import { figuresStatement } from './figuresStatement';
import { readTotal } from './Measure';
import type { Axis } from './planFigures';
import type { TextRow } from './rowBuilder';
import { selectRows } from './selectRows';
import { isConfirmed, type Session } from './Session';

/** Asked apart and first, so that no figure is worked out for a pivot that will be refused. */
async function checkWidth<Row>({ pivotBy }: QueryPlan<Row>, where: Sql, session: Session<Row>): Promise<void> {
  const { ctx, run } = session;
  const keys = pivotBy.map(({ grouper }, at) => sql`${dimensionOf(grouper, session).value} as ${sql.raw(`p${at}`)}`);
  const [found] = await run(
    ['n'],
    sql`select count(*) as n from (
      ${selectRows(sql`distinct ${sql.join(keys)}`, where, session)} ${session.dialect.window(MOST_PIVOT_COLUMNS + 1, 0)}) as paths`,
  );
  if (Number(found!.n) > MOST_PIVOT_COLUMNS) throw new PivotTooWide(ctx);
}

const keyIn = (record: TextRow, { name, read }: Axis) => (record[name] === null ? null : read(record[name]!));
const byPlace = (a: TextRow, b: TextRow) => Number(a.place) - Number(b.place);

function listedBy(records: readonly TextRow[], idOf: (record: TextRow) => string): Map<string, TextRow[]> {
  const lists = new Map<string, TextRow[]>();
  for (const record of records) {
    const id = idOf(record);
    if (!lists.get(id)?.push(record)) lists.set(id, [record]);
  }
  return lists;
}

/** The count, the totals, a page of groups and a pivot. A total that SQL cannot work out is left out. */
export async function fetchFigures<Row>(
  plan: QueryPlan<Row>,
  where: Sql,
  session: Session<Row>,
): Promise<Pick<QueryResult<Row>, 'total' | 'totals' | 'groups' | 'groupCount' | 'pivot'> & { isChecked: boolean }> {
  const { ctx, run } = session;
  const { names, statement, measures, group, pivot } = (session.dialect.figures ?? figuresStatement)(
    plan,
    where,
    session,
  );
  if (pivot.length > 0) await checkWidth(plan, where, session);
  const records = await run(names, statement);

  const pathOf = (record: TextRow) => pivot.map((axis) => keyIn(record, axis));
  // By keys, not by their texts: 1.0 and 1.00 are one key, and a slice may give either.
  const pathId = (record: TextRow) => JSON.stringify(pathOf(record));
  const idOf = (record: TextRow) =>
    `${record.slice} ${record.slice === 'column' ? '' : record.place} ${pathId(record)}`;
  const alike = listedBy(
    records.toSorted((a, b) => ((a.currency ?? '') < (b.currency ?? '') ? -1 : 1)),
    idOf,
  );

  function figuresOf(record: TextRow): Figures {
    const own = alike.get(idOf(record))!;
    const totals = measures.map(({ column }, at): [string, Total] => [
      column.id,
      own.flatMap(({ [`t${at}`]: text, currency }) =>
        typeof text === 'string' ? { value: readTotal(column, text, ctx), ...(currency && { currency }) } : [],
      ),
    ]);
    return { count: Number(record.n), ...(plan.totals && { totals: Object.fromEntries(totals) }) };
  }

  const counted = (slice: string) => records.filter((each) => each.slice === slice && each.n !== null).sort(byPlace);
  const all = counted('all')[0]!;
  const columns = counted('column');
  const places = new Map(columns.map((record, at) => [pathId(record), at]));
  const cells = listedBy(counted('cell'), ({ place }) => place!);

  function columnOf(record: TextRow): PivotCell {
    const path = pathOf(record);
    const labels = pivot.map(({ name }, at) => (path[at] === null ? null : (record[`${name}_label`] ?? null)));
    return { path, ...(labels.some(Boolean) && { labels }), ...figuresOf(record) };
  }

  function groupOf(record: TextRow, axis: Axis): Group {
    const key = keyIn(record, axis);
    const label = key === null ? undefined : record[`${axis.name}_label`];
    const own = cells
      .get(record.place!)
      ?.map((cell) => ({ cell, place: places.get(pathId(cell))! }))
      .sort((a, b) => a.place - b.place)
      .map(({ cell }) => ({ path: pathOf(cell), ...figuresOf(cell) }));
    return { key, ...(label && { label }), ...figuresOf(record), ...(own && { cells: own }) };
  }

  const { count: total, ...totals } = figuresOf(all);
  return {
    isChecked: isConfirmed(all),
    total,
    ...totals,
    ...(group && { groups: counted('group').map((record) => groupOf(record, group)), groupCount: Number(all.size) }),
    ...(pivot.length > 0 && { pivot: columns.map(columnOf) }),
  };
}
