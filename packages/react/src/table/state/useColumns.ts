import { inferColumns, selectColumns, type Column, type ColumnSelection } from '@colonnade/columns';
import { sameColumn } from '@colonnade/columns/internal';
import type { SourceReply } from '@colonnade/query';
import { useMemo, useState } from 'react';
import { sameItems, useReconciled, useStable } from '../../ui';

type Unserved = SourceReply<unknown>['unserved'];

/** The chosen columns, given or inferred. A column written inline keeps its identity while it says the same. */
export function useColumns<Row>(
  given: readonly Column<Row>[] | undefined,
  rows: readonly Row[],
  { include, exclude }: ColumnSelection,
  unserved?: Unserved,
): readonly Column<Row>[] {
  const selection = useStable({ include, exclude });
  const limits = useStable(unserved?.sort || unserved?.filter || unserved?.search ? unserved : undefined);
  const [memory] = useState(() => new Map<string, unknown>());
  const sample = given?.every((column) => !column.infer) ? undefined : rows;
  const columns = useMemo(() => {
    const chosen: readonly Column<Row>[] = given
      ? selectColumns(given, selection).map((column) => column.infer?.(column, sample ?? [], memory) ?? column)
      : inferColumns(sample ?? [], selection);
    return limits ? chosen.map((column) => asServed(column, limits)) : chosen;
  }, [given, sample, selection, limits, memory]);
  return useReconciled<readonly Column<Row>[]>(columns, keepUnchanged);
}

function asServed<Row>(column: Column<Row>, unserved: NonNullable<Unserved>): Column<Row> {
  const lacks = (use: keyof typeof unserved) => unserved[use]?.includes(column.id);
  const omit = [...(column.omit ?? []), ...(['filter', 'search'] as const).filter(lacks)];
  return { ...column, omit, ...(lacks('sort') && { sortable: false }) };
}

function keepUnchanged<Row>(last: readonly Column<Row>[], next: readonly Column<Row>[]): readonly Column<Row>[] {
  if (last === next) return last;
  const lastById = new Map(last.map((column) => [column.id, column]));
  const kept = next.map((column) => {
    const earlier = lastById.get(column.id);
    return earlier && sameColumn(earlier, column) ? earlier : column;
  });
  return sameItems(kept, last) ? last : kept;
}
