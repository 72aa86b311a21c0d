// JSON cannot carry an instance of a class. Where its type has a kind, it travels as its scalar.
import type { ChangeSet, Column } from '@colonnade/columns';
import { plainValue, withPath } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { mapFilters } from '../conditions';
import type { Filter, Query } from '../Query';

/** As much of a column of any row as a trip through JSON needs. */
export type WireColumn = Pick<Column<never>, 'id' | 'type' | 'get' | 'accessor'>;

/** A column's value as it is sent. */
export const sentValue = (column: WireColumn | undefined, value: unknown, ctx: ResolvedContext): unknown =>
  column?.type.revive ? plainValue(column.type, value, ctx) : value;

function convertRow<Row>(
  columns: readonly WireColumn[],
  row: Row,
  convert: (column: WireColumn, value: unknown) => unknown,
): Row {
  let converted: unknown = row;
  for (const column of columns) {
    // The row is one that these columns describe.
    const value = column.type.revive && !column.accessor ? column.get(row as never) : undefined;
    if (value !== undefined && value !== null) converted = withPath(converted, column.id, convert(column, value));
  }
  return converted as Row;
}

export const sentRow = <Row>(columns: readonly WireColumn[], row: Row, ctx: ResolvedContext): Row =>
  convertRow(columns, row, (column, value) => sentValue(column, value, ctx));

/** A column reads a scalar as its value, so each need only be put back. */
export const revivedRow = <Row>(columns: readonly WireColumn[], row: Row): Row =>
  convertRow(columns, row, (_, value) => value);

const sender = (columns: readonly WireColumn[], id: string, ctx: ResolvedContext) => {
  const column = columns.find((each) => each.id === id);
  return (value: unknown) => sentValue(column, value, ctx);
};

export function sentQuery(columns: readonly WireColumn[], query: Query, ctx: ResolvedContext): Query {
  function sentFilter({ id, op, value }: Filter): Filter {
    const send = sender(columns, id, ctx);
    return { id, op, value: Array.isArray(value) ? value.map(send) : send(value) };
  }
  return { ...query, filters: query.filters?.map(sentFilter), where: mapFilters(query.where, sentFilter) };
}

export function sentChanges<Row>(
  columns: readonly WireColumn[],
  changes: ChangeSet<Row>,
  ctx: ResolvedContext,
): ChangeSet<Row> {
  if (!columns.some(({ type }) => type.revive)) return changes;
  return {
    ...changes,
    added: changes.added.map((added) => ({ ...added, row: sentRow(columns, added.row, ctx) })),
    edited: changes.edited.map((edit) => {
      const fields = Object.entries(edit.fields).map(([id, { from, to }]) => {
        const send = sender(columns, id, ctx);
        return [id, { from: send(from), to: send(to) }] as const;
      });
      return { ...edit, fields: Object.fromEntries(fields) };
    }),
  };
}
