import type { Column } from '@colonnade/columns';
import { formatValue } from '@colonnade/columns/internal';
import { fold } from '@colonnade/formatters/internal';
import type { Condition } from '@colonnade/query';
import { foldCondition, planFilter, type QueryPlan } from '@colonnade/query/internal';
import { allOf, anyOf } from './conditions';
import type { Sql } from './Field';
import { amongChoices, filterCondition, inRange, inStrayCode } from './filterCondition';
import { groupCondition } from './groupCondition';
import { numberDigits } from './numberDigits';
import type { Session } from './Session';
import { listText } from './sortKeys';
import { isSearched } from './unserved';

function found<Row>(column: Column<Row>, needle: string, session: Session<Row>): Sql {
  const { view, ctx, finds } = session;
  const field = view.fields.get(column.id)!;
  if (field.kind === 'number')
    return field.dialect.includes(numberDigits(column.type, field, view.units.get(column.id), ctx), needle);
  if (field.kind === 'list') return finds(listText(column, field, ctx), needle);
  if (field.label) return finds(field.label(), needle);
  if (field.kind !== 'code') return finds(field.dialect.asText(field.ref), needle);
  const labelled = amongChoices(column, field, (code) => fold(formatValue(column, code, ctx)).includes(needle));
  return anyOf([labelled, inStrayCode(column, field, finds, needle)]);
}

const nestedCondition = <Row>(where: Condition, session: Session<Row>) =>
  foldCondition<Sql>(where, {
    filter: (filter) => filterCondition(planFilter(session.columns, filter, session.ctx), session),
    all: allOf,
    any: anyOf,
    // SQL's own `not` would drop the blanks, for which a comparison is null.
    not: (part) => session.dialect.not(part),
  });

/** A plan's filters, `where`, `inGroup` and search as one condition. The search passes over columns that SQL cannot serve. */
export function whereClause<Row>({ filters, where, inGroup, terms }: QueryPlan<Row>, session: Session<Row>): Sql {
  const { view, collation } = session;
  const isServed = ({ column }: { column: Column<Row> }) => isSearched(view, column);
  return allOf([
    ...filters.map((filter) => filterCondition(filter, session)),
    ...(where ? [nestedCondition(where, session)] : []),
    ...inGroup.map((group) => groupCondition(group, session)),
    ...terms.map(({ texts, spans }) =>
      anyOf([
        ...texts.filter(isServed).map(({ column, needle }) => found(column, needle, session)),
        ...spans.filter(isServed).map(({ column, range }) => inRange(view.fields.get(column.id)!, range, collation)),
      ]),
    ),
  ]);
}
