import type { Column } from '@colonnade/columns';
import { useEffect, useState } from 'react';
import { entryFor } from '../../../ui/hooks/entryFor';
import { useStable } from '../../../ui/hooks/useStable';
import type { TableState } from '../../state/store';

export type Counts = readonly { value: unknown; count: number }[];

/** How many rows hold each of a column's values, under the other columns' filters. `undefined` when not known. */
export function useCounts<Row>({ ask, criteria }: TableState<Row>, { id, type }: Column<Row>): Counts | undefined {
  const [counts, setCounts] = useState<Counts>();
  const wanted = type.filter === 'options' || type.filter === 'text';
  // Neither the order nor the column's own filters change its counts, so a tick asks nothing.
  const others = useStable({
    ...criteria,
    sort: undefined,
    filters: criteria.filters?.filter((f) => f.id !== id) ?? [],
  });

  useEffect(() => {
    if (!wanted) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    // `ask` changes whenever the rows may have. The filter works without counts, so a failure only takes them away.
    void ask({ ...others, limit: 0, counts: [id] }, signal)
      .then((reply) => entryFor(reply.counts, id))
      .catch(() => undefined)
      .then((answer) => signal.aborted || setCounts(answer));
    return () => controller.abort();
  }, [ask, others, id, wanted]);
  return counts;
}
