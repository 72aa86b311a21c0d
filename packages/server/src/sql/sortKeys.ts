import { TEXT, type StoredType } from '../dialects/Dialect';
import type { Column, ValueType } from '@colonnade/columns';
import type { ResolvedContext } from '@colonnade/formatters';
import type { QueryPlan } from '@colonnade/query/internal';
import { sql } from 'kysely';
import { byIndex, type Field, type Sql } from './Field';
import { inCommonUnits } from './numberDigits';
import type { Ordering, Session } from './Session';
import { comparedField } from './unserved';

type Stored = Pick<Field, 'kind' | 'ref' | 'type' | 'label' | 'dialect'>;

/** One step of an order. Together, the steps tell any two rows apart. */
export interface SortKey {
  value: Sql;
  desc: boolean;
  /** The type of the field, which is that of `value` unless `isText`. */
  type: StoredType;
  /** Whether `value` is text that `collated` made. */
  isText: boolean;
  isNullable: boolean;
}

/** Whether a field could hold a code. An enum may have codes that the database's type lacks. */
export const canBe = ({ type, dialect }: Pick<Field, 'type' | 'dialect'>, code: unknown) =>
  code !== '' && dialect.holds(type, String(code));

/** Gives each code its text. They are literals, as they have to be in an index, and come from the app's own enum. */
function byCode<Row>(
  column: Column<Row>,
  code: Omit<Stored, 'kind'>,
  textOf: (value: unknown, at: number) => string,
  stray: Sql,
): Sql {
  const cases = (column.enum?.values ?? []).flatMap((value, at) =>
    canBe(code, value)
      ? [
          sql`when ${code.dialect.literal(String(value), code.type)} then ${code.dialect.literal(textOf(value, at), TEXT)}`,
        ]
      : [],
  );
  return cases.length > 0 ? sql`(case ${code.ref} ${sql.join(cases, sql` `)} else ${stray} end)` : stray;
}

const labelIn = (type: ValueType, ctx: ResolvedContext) => (value: unknown) => type.format(value, ctx);

/** A list's labels, as its cell shows them. */
export function listText<Row>(column: Column<Row>, field: Stored, ctx: ResolvedContext): Sql {
  const { dialect } = field;
  return dialect.lists!.joined(
    field,
    (ref) => byCode(column, { dialect, ref, type: TEXT }, labelIn(column.type.item!, ctx), ref),
    ', ',
  );
}

/** A code's place in its enum, as text that sorts. Unknown codes come after the others. */
export const codeRank = <Row>(column: Column<Row>, field: Stored): Sql =>
  field.dialect.collated(
    byCode(column, field, (_, at) => rankText(at), field.dialect.concat(sql`'x'`, field.dialect.filled(field))),
  );

/** What tells codes with one label apart, as in memory: the text of a code's place, and after those an unknown code's own. */
export const codeId = <Row>(column: Column<Row>, field: Stored): Sql =>
  field.dialect.collated(
    byCode(column, field, (_, at) => String(at), field.dialect.concat(sql`'x'`, field.dialect.filled(field))),
  );

const rankText = (at: number) => String(at).padStart(5, '0');

/** What a column is ordered by. It is null for a blank. */
export function sortExpression<Row>(column: Column<Row>, field: Stored, { ctx, collation }: Ordering): Sql {
  const isByLabel = !!column.type.sortKey;
  if (field.kind === 'text')
    return field.type.family === 'interval'
      ? field.ref
      : field.dialect.collated(field.dialect.filled(field), collation);
  if (field.label) return field.dialect.collated(field.label(), collation);
  if (field.kind === 'code') {
    if (!isByLabel) return codeRank(column, field);
    return field.dialect.collated(
      byCode(column, field, labelIn(column.type, ctx), field.dialect.filled(field)),
      collation,
    );
  }
  if (field.kind !== 'list') return field.ref;
  if (isByLabel) return field.dialect.collated(listText(column, field, ctx), collation);
  const { dialect } = field;
  const rank = (ref: Sql) =>
    byCode(column, { dialect, ref, type: TEXT }, (_, at) => String(at), dialect.asText(sql`null`));
  return field.dialect.collated(dialect.lists!.ranked(field, rank), collation);
}

/**
 * Ties go by the bare id, ascending: as a stable sort leaves rows in id order, and as its own index has them. Rows that
 * are grouped by a blank have a blank id.
 */
export function sortKeys<Row>(
  sort: QueryPlan<Row>['sort'],
  session: Session<Row>,
  hasBlankIds = session.view.isGrouped,
): SortKey[] {
  const { view } = session;
  const unsorted = new Map(view.key.map(({ stored }) => [stored.ref, stored.type]));
  const keys: SortKey[] = [];
  for (const { column, desc } of sort) {
    const field = byIndex(inCommonUnits(view, column, comparedField(view, column, 'sort by')));
    const value = sortExpression(column, field, session);
    const isId = unsorted.delete(value);
    keys.push({ value, desc, type: field.type, isText: value !== field.ref, isNullable: !isId || hasBlankIds });
    if (unsorted.size === 0) break;
  }
  for (const [value, type] of unsorted) {
    keys.push({ value, desc: false, type, isText: false, isNullable: hasBlankIds });
  }
  return keys;
}
