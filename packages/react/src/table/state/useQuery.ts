import type { Column } from '@colonnade/columns';
import { encodeQuery, type Filter, type Query } from '@colonnade/query';
import { searchedColumns, usableQuery } from '@colonnade/query/internal';
import { useMemo, useRef } from 'react';
import { useBrowserLayoutEffect } from '../../ui/hooks/browser';
import { useControlled } from '../../ui/hooks/useControlled';
import { useEvent } from '../../ui/hooks/useEvent';
import { useStable } from '../../ui/hooks/useStable';
import type { DataTableOptions } from '../DataTableOptions';

interface QueryOptions {
  query?: Query;
  defaultQuery?: Query;
  onQueryChange?: (query: Query) => void;
}

export interface QueryChange extends Query {
  /** Replaces one column's filters and leaves the others, even those that the owner has yet to echo. */
  column?: { id: string; filters: readonly Filter[] };
}

interface Unanswered {
  change: QueryChange;
  sent: Query;
  at: number;
}

/** A slow owner looks just like one that refuses, so a change that has waited this long counts as refused. */
const PATIENCE_MS = 3000;

// Compared as links, because an owner may echo them through one.
const signature = (query: Query) => String(encodeQuery(query)).split('&').toSorted().join('&');

function withChange(query: Query, { column, ...change }: QueryChange): Query {
  // Any other change makes the old page meaningless.
  const next = { ...query, ...change, offset: change.offset || undefined };
  if (!column) return next;
  const { filters = [] } = next;
  const rest = filters.filter(({ id }) => id !== column.id);
  const at = filters.findIndex(({ id }) => id === column.id);
  return { ...next, filters: rest.toSpliced(at < 0 ? rest.length : at, 0, ...column.filters) };
}

/** The query, less what the columns cannot serve, and the function that changes part of it. */
export function useQuery<Row>(columns: readonly Column<Row>[], options: QueryOptions) {
  const { value: given, update } = useControlled(options.query, options.defaultQuery ?? {}, options.onQueryChange);
  const query = useStable(useMemo(() => usableQuery(columns, given), [columns, given]));

  const unanswered = useRef<readonly Unanswered[]>([]);
  useBrowserLayoutEffect(() => {
    const answered = unanswered.current.findIndex(({ sent }) => signature(sent) === signature(query));
    // A query that the table never sent is the owner's own, and overrules what is waiting.
    unanswered.current = answered < 0 ? [] : unanswered.current.slice(answered + 1);
  }, [query]);

  const updateQuery = useEvent((change: QueryChange) => {
    const now = performance.now();
    const waiting = unanswered.current.filter(({ at }) => now - at < PATIENCE_MS);
    const sent = usableQuery(columns, [...waiting.map((each) => each.change), change].reduce(withChange, query));
    // The query in force gets no echo that could be noticed.
    unanswered.current =
      waiting.length === 0 && signature(sent) === signature(query) ? [] : [...waiting, { change, sent, at: now }];
    update(() => sent);
  });
  return { query, updateQuery };
}

const idsOf = (columns: readonly { id: string }[]) => columns.map(({ id }) => id);

/** A query's search, filters and sort, with `searchIn` where the columns on show are not those searched by default. */
export function useCriteria<Row>(
  { search, filters, sort }: Query,
  columns: readonly Column<Row>[],
  shownColumns: readonly Column<Row>[],
  { columns: declared, include, exclude }: DataTableOptions<Row>,
): Query {
  function searchIn() {
    const shown = idsOf(searchedColumns(columns, idsOf(shownColumns)));
    // A server knows the columns as they were declared, before this table's `include` and `exclude`.
    if (!declared && (include || exclude) && columns.length > 0) return shown;
    const usual = idsOf(searchedColumns(declared ?? columns));
    return usual.length === shown.length && usual.every((id) => shown.includes(id)) ? undefined : shown;
  }
  return useStable({ search, searchIn: search ? searchIn() : undefined, filters, sort });
}
