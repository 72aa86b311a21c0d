import type { Column } from '@colonnade/columns';
import { plainNumber, plainValue, totalValue } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { toNumeric } from '@colonnade/formatters/internal';
import type { Total } from '@colonnade/query';
import { sql } from 'kysely';
import type { Field, Sql } from './Field';
import { amongChoices } from './filterCondition';
import { asText, average, decimal, filled, firstBy, output } from './postgres/dialect';
import type { TextRow } from './rowBuilder';
import type { Session } from './Session';
import { codeRank, sortExpression } from './sortKeys';
import { summaryReader } from './valueReader';

/** Spelt as in memory. */
function readTotal<Row>(column: Column<Row>, text: string, ctx: ResolvedContext): unknown {
  const { total, type } = column;
  if (total === 'count') return Number(text);
  if (total === 'min' || total === 'max') return summaryReader(column, ctx)(text);
  return toNumeric(text) === undefined ? text : plainValue(type, totalValue(type, plainNumber(text), ctx), ctx);
}

/** The text of a column's total, or `undefined` when SQL cannot work it out. */
function aggregate<Row>(column: Column<Row>, field: Field, session: Session<Row>): Sql | undefined {
  const { total } = column;
  const { kind, ref } = field;
  if (total === 'count') return asText(sql`count(${filled(field)})`);
  if (total === 'sum' || total === 'average') {
    if (kind !== 'number') return undefined;
    return asText(total === 'sum' ? sql`sum(${decimal(ref)})` : average(ref));
  }
  if (kind === 'opaque' || kind === 'list') return undefined;
  const key = kind === 'code' ? codeRank(column, field) : sortExpression(column, field, session);
  if (key === ref && kind !== 'boolean')
    return output({ kind, ref: total === 'min' ? sql`min(${ref})` : sql`max(${ref})` });
  const byId = sql.join(session.view.key.map(({ stored }) => stored.ref));
  const fits = kind === 'code' ? amongChoices(column, field, () => true) : sql`${key} is not null`;
  return firstBy(output(field), sql`${key} ${sql.raw(total === 'min' ? 'asc' : 'desc')}, ${byId}`, fits);
}

/** The count and the totals, in one scan for each currency field. A total that SQL cannot work out is left out. */
export async function fetchTotals<Row>(columns: readonly Column<Row>[], where: Sql, session: Session<Row>) {
  const { view, ctx, run } = session;
  const wanted = [...new Set(columns)].flatMap((column, at) => {
    const field = view.fields.get(column.id);
    const value = field && aggregate(column, field, session);
    const unit = column.total === 'count' ? undefined : view.units.get(column.id);
    return value ? [{ column, value, unit, alias: `t${at}` }] : [];
  });

  let total = 0;
  const results = new Map<Field | undefined, TextRow[]>();
  for (const unit of new Set(wanted.length > 0 ? wanted.map((each) => each.unit) : [undefined])) {
    const own = wanted.filter((each) => each.unit === unit);
    const names = ['n', ...(unit ? ['unit'] : []), ...own.map(({ alias }) => alias)];
    const list = sql.join([
      sql`count(*) as n`,
      ...(unit ? [sql`nullif(${asText(unit.ref)}, '') as unit`] : []),
      ...own.map(({ value, alias }) => sql`${value} as ${sql.raw(alias)}`),
    ]);
    const groups = await run(
      names,
      sql`select ${list} from ${view.from} where ${where} ${sql.raw(unit ? 'group by 2' : '')}`,
    );
    total = groups.reduce((sum, { n }) => sum + Number(n), 0);
    results.set(
      unit,
      groups.toSorted((a, b) => ((a.unit ?? '') < (b.unit ?? '') ? -1 : 1)),
    );
  }

  const totals = wanted.map(({ column, unit, alias }): [string, Total] => [
    column.id,
    results.get(unit)!.flatMap(({ [alias]: text, unit: currency }) => {
      if (text === null || text === undefined) return [];
      return [{ value: readTotal(column, text, ctx), ...(currency && { currency }) }];
    }),
  ]);
  return { total, totals: Object.fromEntries(totals) };
}
