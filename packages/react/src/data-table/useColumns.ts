import { inferColumns, selectColumns, type Column, type ColumnSelection } from '@colonnade/columns';
import { sameColumn } from '@colonnade/columns/internal';
import { useMemo } from 'react';
import { useReconciled, useStable } from '../state/useStable';

/** The chosen columns, given or inferred. A column written inline keeps its identity while it says the same. */
export function useColumns<Row>(
  given: readonly Column<Row>[] | undefined,
  rows: readonly Row[],
  { include, exclude }: ColumnSelection,
): readonly Column<Row>[] {
  const selection = useStable({ include, exclude });
  const sample = given ? undefined : rows;
  const columns = useMemo(
    () => (given ? selectColumns(given, selection) : inferColumns(sample ?? [], selection)),
    [given, sample, selection],
  );
  return useReconciled<readonly Column<Row>[]>(columns, keepUnchanged);
}

function keepUnchanged<Row>(last: readonly Column<Row>[], next: readonly Column<Row>[]): readonly Column<Row>[] {
  if (last === next) return last;
  const lastById = new Map(last.map((column) => [column.id, column]));
  const kept = next.map((column) => {
    const earlier = lastById.get(column.id);
    return earlier && sameColumn(earlier, column) ? earlier : column;
  });
  return kept.length === last.length && kept.every((column, at) => column === last[at]) ? last : kept;
}
