import { useEffect } from 'react';
import type { DataTableOptions } from '../../DataTableOptions';
import type { TableRows } from '../../useDataTable';
import { useCriteria } from '../useQuery';
import { useMemoryRows } from './useMemoryRows';
import { useSourceRows, type useLoader } from './useSourceRows';

const DEFAULT_PAGE_SIZE = 25;
const NO_ROWS: readonly never[] = [];

type Basis<Row> = Pick<TableRows<Row>, 'options' | 'ctx' | 'columns' | 'shownColumns' | 'query' | 'updateQuery'>;

/** The types cannot say "one or the other" without spoiling their error messages, so it is checked here. */
export function checkRowOptions<Row>({ rows, source }: DataTableOptions<Row>): void {
  if (source === undefined) {
    if (Array.isArray(rows)) return;
    throw new TypeError(
      'Colonnade: rows must be an array. While loading, pass rows={data ?? []}. Or pass a source instead.',
    );
  }
  if (rows !== undefined) throw new TypeError('Colonnade: a table takes either rows or source, not both.');
  if (typeof source !== 'function') {
    throw new TypeError('Colonnade: source must be a function that answers a query with a promise of { rows, total }.');
  }
}

/** The rows that answer the table's query, from its array or its source, and the page of them to show. */
export function useRows<Row>(basis: Basis<Row>, loading: ReturnType<typeof useLoader<Row>>) {
  const { options, ctx, columns, shownColumns, query, updateQuery } = basis;
  const { pageSizes, paging } = options;
  const size = query.limit || (pageSizes?.includes(DEFAULT_PAGE_SIZE) === false && pageSizes[0]) || DEFAULT_PAGE_SIZE;
  const startOf = (index: number) => Math.floor(Math.max(0, index) / size) * size;
  const asked = paging === 'scroll' ? 0 : startOf(query.offset ?? 0);

  const criteria = useCriteria(query, columns, shownColumns, options);
  const totals = shownColumns.filter(({ total }) => total);
  const wanted = { columns, criteria, totals, ctx, page: paging === 'scroll' ? undefined : { offset: asked, size } };
  const inMemory = useMemoryRows(options.rows ?? NO_ROWS, wanted);
  const fromSource = useSourceRows(loading, options, wanted);
  const { shownPage, ...access } = fromSource ?? inMemory;
  const { view, error } = access;

  const page = shownPage ?? { offset: view.counting ? asked : Math.min(asked, startOf(view.total - 1)), size };
  const isOnItsWay = fromSource && (view.busy || error);
  // With no rows the page is kept: they may be on their way.
  const pastTheEnd = !view.busy && !error && view.total > 0 && page.offset < asked;
  useEffect(() => {
    if (pastTheEnd) updateQuery({ offset: page.offset });
  }, [pastTheEnd, page.offset, updateQuery]);

  return {
    ...access,
    criteria,
    page,
    targetPage: isOnItsWay ? { offset: asked, size } : page,
    total: view.total,
    busy: view.busy,
  };
}
