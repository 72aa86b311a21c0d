import type { Column } from '@colonnade/columns';
import { plainNumber } from '@colonnade/columns/internal';
import { timeToIso, toNumeric, toTime } from '@colonnade/formatters/internal';
import type { Grouper } from '@colonnade/query/internal';
import type { Field, Sql } from './Field';
import { inCommonUnits } from './numberDigits';
import { labelOf } from './references';
import type { Session } from './Session';
import { codeId, codeRank, sortExpression } from './sortKeys';
import { comparedField } from './unserved';
import { valueReader } from './valueReader';

/** One grouping in SQL. */
export interface Dimension {
  /** What is grouped. */
  field: Field;
  /** For a row, what its group has in common. It is null for a blank. */
  value: Sql;
  /** A cheaper value to group rows by at first, of which `groupValue` then makes `value`. */
  bare: Sql | undefined;
  /** For a row, the label that it holds for a reference. */
  label: Sql | undefined;
  /** What groups are sorted by, given a group's `value` and `label`. Together these tell any two apart. */
  order: (value: Sql, label: Sql) => Sql[];
  /** The text of a group's `value`, from which `read` makes its key. */
  text: (value: Sql) => Sql;
  read: (text: string) => unknown;
}

export function dimensionOf<Row>({ column, by }: Grouper<Row>, session: Session<Row>): Dimension {
  const { view, ctx, dialect } = session;
  const field = inCommonUnits(view, column, comparedField(view, column, 'group by'));
  const kind = typeof by === 'string' ? 'day' : field.kind;
  const labels = column.type.reference && column.labelAt ? view.fields.get(column.labelAt) : undefined;
  return {
    field,
    value: !by
      ? dialect.groupValue(field)
      : typeof by === 'number'
        ? dialect.bucketOf(field, by)
        : dialect.periodOf(field, by, ctx.timeZone),
    bare: by ? undefined : dialect.bareGroupValue?.(field),
    label: labels && dialect.filled({ kind: 'text', ref: labels.ref }),
    order: (ref, label) => orderOf(column, { ...field, ref }, label, session),
    text: (ref) => dialect.output({ kind, ref, type: field.type }),
    read: column.type.reference ? field.read : keyReader(kind, column),
  };
}

function orderOf<Row>(column: Column<Row>, group: Field, label: Sql, session: Session<Row>): Sql[] {
  const { id, labelAt, type } = column;
  const { collation, dialect } = session;
  if (group.kind !== 'text' && group.kind !== 'code') return [group.ref];
  if (column.enum) {
    const order = type.sortKey
      ? sortExpression(column, group, session)
      : dialect.collated(codeRank(column, group), collation);
    return [order, codeId(column, group)];
  }
  const fields = new Map([[id, group]]);
  if (labelAt && labelAt !== id) fields.set(labelAt, { ...group, ref: label });
  const text = dialect.asText(group.ref);
  const shown = (type.reference && labelOf(column, fields)?.()) ?? text;
  return [dialect.collated(shown, collation), dialect.collated(text)];
}

/** Keys are scalars, with one spelling for each. */
function keyReader<Row>(kind: Field['kind'], column: Column<Row>): Dimension['read'] {
  if (kind === 'number') return (text) => (toNumeric(text) === undefined ? text : plainNumber(text));
  if (kind !== 'time') return valueReader(kind, column.enum);
  return (text) => {
    const time = toTime(text);
    return time === undefined ? text : timeToIso(time);
  };
}
