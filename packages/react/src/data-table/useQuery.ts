import type { Column } from '@colonnade/columns';
import type { Query } from '@colonnade/query';
import { usableQuery } from '@colonnade/query/internal';
import { useMemo } from 'react';
import { useControlled } from '../state/useControlled';
import { useEvent } from '../state/useEvent';
import { useStable } from '../state/useStable';

interface QueryOptions {
  query?: Query;
  defaultQuery?: Query;
  onQueryChange?: (query: Query) => void;
}

/** The query, less what the columns cannot serve, and the function that changes part of it. */
export function useQuery<Row>(columns: readonly Column<Row>[], options: QueryOptions) {
  const [given, setGiven] = useControlled(options.query, options.defaultQuery ?? {}, options.onQueryChange);
  const query = useStable(useMemo(() => usableQuery(columns, given), [columns, given]));

  const updateQuery = useEvent((change: Query) => {
    // Any other change makes the old page meaningless.
    const next = { ...query, offset: 0, ...change };
    setGiven(usableQuery(columns, { ...next, offset: next.offset || undefined }));
  });
  return { query, updateQuery };
}
