import type { Column } from '@colonnade/columns';
import { toDecimalText, toNumeric } from '@colonnade/formatters/internal';
import type { Total } from '@colonnade/query';
import { sql } from 'kysely';
import type { Field, Sql } from './Field';
import { amongChoices } from './filterCondition';
import { asText, average, decimal, filled, firstBy, output } from './postgres/dialect';
import { readField, type TextRow } from './rowBuilder';
import type { Session } from './Session';
import { codeRank, sortExpression } from './sortKeys';

/** Spelt as in memory: a number where one holds it, and otherwise decimal text with no spare zeros. */
function readSum(text: string): number | string {
  if (toNumeric(text) === undefined) return text;
  const digits = toDecimalText(text);
  return digits === toDecimalText(Number(text)) ? Number(text) : digits;
}

/** The text of a column's total, or `undefined` when SQL cannot work it out. */
function aggregate<Row>(column: Column<Row>, field: Field, session: Session<Row>): Sql | undefined {
  const { total } = column;
  const { storage, ref } = field;
  if (total === 'count') return asText(sql`count(${filled(field)})`);
  if (total === 'sum' || total === 'average') {
    if (storage !== 'number') return undefined;
    return asText(total === 'sum' ? sql`sum(${decimal(ref)})` : average(ref));
  }
  if (storage === 'opaque' || storage === 'list') return undefined;
  const key = storage === 'code' ? codeRank(column, field) : sortExpression(column, field, session);
  if (key === ref && storage !== 'boolean')
    return output({ storage, ref: total === 'min' ? sql`min(${ref})` : sql`max(${ref})` });
  const fits = storage === 'code' ? amongChoices(column, field, () => true) : sql`${key} is not null`;
  return firstBy(
    output(field),
    sql`${key} ${sql.raw(total === 'min' ? 'asc' : 'desc')}, ${session.scope.id.ref}`,
    fits,
  );
}

/** The count and the totals, in one scan for each currency field. A total that SQL cannot work out is left out. */
export async function fetchTotals<Row>(columns: readonly Column<Row>[], where: Sql, session: Session<Row>) {
  const { scope, run } = session;
  const wanted = [...new Set(columns)].flatMap((column, at) => {
    const field = scope.fields.get(column.id);
    const value = field && aggregate(column, field, session);
    const unit = column.total === 'count' ? undefined : scope.units.get(column.id);
    return field && value ? [{ column, field, value, unit, alias: `t${at}` }] : [];
  });

  let total = 0;
  const results = new Map<Field | undefined, TextRow[]>();
  for (const unit of new Set(wanted.length > 0 ? wanted.map((each) => each.unit) : [undefined])) {
    const list = sql.join([
      sql`${asText(sql`count(*)`)} as n`,
      ...(unit ? [sql`nullif(${asText(unit.ref)}, '') as unit`] : []),
      ...wanted.filter((each) => each.unit === unit).map(({ value, alias }) => sql`${value} as ${sql.raw(alias)}`),
    ]);
    const groups = await run(
      sql`select ${list} from ${scope.from} where ${where} ${sql.raw(unit ? 'group by 2' : '')}`,
    );
    total = groups.reduce((sum, { n }) => sum + Number(n), 0);
    results.set(
      unit,
      groups.toSorted((a, b) => ((a.unit ?? '') < (b.unit ?? '') ? -1 : 1)),
    );
  }

  const totals = wanted.map(({ column, field, unit, alias }): [string, Total] => [
    column.id,
    results.get(unit)!.flatMap(({ [alias]: text, unit: currency }) => {
      if (text === null || text === undefined) return [];
      const isPicked = column.total === 'min' || column.total === 'max';
      const value = isPicked ? readField(field, text) : readSum(text);
      return [{ value, ...(currency && { currency }) }];
    }),
  ]);
  return { total, totals: Object.fromEntries(totals) };
}
