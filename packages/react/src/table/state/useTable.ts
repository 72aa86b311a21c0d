import { pathReader, rowIdReader, sameData } from '@colonnade/columns/internal';
import { withTotalKinds } from '@colonnade/query/internal';
import { useEffect, useMemo, useState } from 'react';
import { asError, sameItems, useColonnade, useEvent, useStable, useStore } from '../../ui';
import { useRendererOf } from '../../values/cells/CellContent';
import { arrangeColumns } from './columnModel';
import { flatRows } from './rows/RowModel';
import { NO_ROWS_YET } from './rows/RowResult';
import { SourceLoader } from './rows/SourceLoader';
import { useMemoryRows } from './rows/useMemoryRows';
import { useSourceRows } from './rows/useSourceRows';
import type { TableState } from './store';
import type { TableOptions } from './TableOptions';
import { useColumns } from './useColumns';
import { useLayout } from './useLayout';
import { useCriteria, useQuery } from './useQuery';

const DEFAULT_PAGE_SIZE = 25;
const NO_CRITERIA = {};
const NO_ROWS: readonly never[] = [];

/** The types cannot say "one or the other" without spoiling their error messages, so it is checked here. */
function checkRowOptions<Row>({ rows, source }: TableOptions<Row>): void {
  if (source === undefined) {
    if (Array.isArray(rows ?? [])) return;
    throw new TypeError('Colonnade: rows must be an array, or undefined while they load. Or pass a source instead.');
  }
  if (rows !== undefined) throw new TypeError('Colonnade: a table takes either rows or source, not both.');
  if (typeof source !== 'function') {
    throw new TypeError('Colonnade: source must be a function that answers a query with a promise of { rows, total }.');
  }
}

/** Every row of a tree that holds its children, each once. */
function flattened<Row>(rows: readonly Row[], path: string): Row[] {
  const read = pathReader(path);
  const all = new Set(rows);
  for (const row of all) {
    const children = read(row);
    if (Array.isArray(children)) for (const child of children) all.add(child);
  }
  return [...all];
}

/** Works out a table's state from its options: the columns, then the query, then the rows that answer it. */
export function useTable<Row, Options>(given: TableOptions<Row> & Options): Omit<TableState<Row, Options>, 'getState'> {
  checkRowOptions(given);
  const lacksRows = !given.source && !given.rows;
  const [top, children] = [lacksRows ? NO_ROWS : given.rows, given.tree?.children];
  const options = {
    ...given,
    rows: useMemo(() => (top && children ? flattened(top, children) : top), [top, children]),
  };
  const { source, pageSizes } = options;
  const rowId = useStable(options.rowId);
  const ctx = useColonnade();

  const [loader] = useState(() => new SourceLoader<Row>());
  const { sample, unserved } = useStore(loader);
  const declared = useColumns(options.columns, options.rows ?? sample, options, source && unserved);
  const queryState = useQuery(declared, options);
  const { query, updateQuery } = queryState;
  const totalKinds = useStable(query.totalKinds);
  const columns = useMemo(() => withTotalKinds(declared, totalKinds), [declared, totalKinds]);
  const layoutState = useLayout(columns, options);
  const { layout } = layoutState;
  const shownColumns = useStable(
    useMemo(() => arrangeColumns(columns, layout).shown, [columns, layout]),
    sameItems,
  );

  const criteria = useCriteria(query, columns, shownColumns, options);
  const scrolls = options.paging === 'scroll';
  const size = query.limit || (pageSizes?.includes(DEFAULT_PAGE_SIZE) === false && pageSizes[0]) || DEFAULT_PAGE_SIZE;
  const startOf = (index: number) => Math.floor(Math.max(0, index) / size) * size;
  const asked = useStable({ offset: scrolls ? 0 : startOf(query.offset ?? 0), size });

  const totals = shownColumns.filter(({ total }) => total).map(({ id }) => id);
  const wanted = { columns, criteria, totals, ctx, page: scrolls ? undefined : asked };
  // Groups and trees have a loader of their own, which takes over once its code has come.
  const isNested = !!(criteria.groupBy ?? criteria.pivotBy ?? options.tree);
  const inMemory = useMemoryRows(
    options.rows ?? NO_ROWS,
    isNested ? { ...wanted, criteria: NO_CRITERIA, totals: [] } : wanted,
  );
  const fetched = useSourceRows(loader, options, wanted, isNested);
  const { access, result: flat, isCurrent } = source ? fetched : inMemory;
  const found = isNested ? NO_ROWS_YET : flat;
  const ownError = useMemo(() => (options.error ? asError(options.error) : undefined), [options.error]);
  const error = ownError ?? (source && fetched.error);
  const isLoading = options.loading ?? (lacksRows && !ownError);
  const isUnknown = options.rows?.length === 0 && (isLoading || !!ownError);
  const result = useMemo(() => {
    if (isUnknown) return { ...NO_ROWS_YET, busy: isLoading, totals: isLoading ? undefined : {} };
    // The last rows may stay in view, but not a sum under the name of a median.
    if (!sameData(found.criteria?.totalKinds, totalKinds)) return { ...found, totals: undefined };
    return isLoading ? { ...found, busy: true } : found;
  }, [found, isLoading, isUnknown, totalKinds]);
  const retry = useEvent(() => {
    if (ownError) options.onRetry?.();
    else if (source) loader.retry();
  });

  const lastPage = result.counting ? Infinity : startOf(result.total - 1);
  const page = useStable((source && fetched.page) ?? { offset: Math.min(asked.offset, lastPage), size });
  // With no rows the page is kept: they may be on their way.
  const isPastTheEnd = isCurrent && !result.busy && !error && result.total > 0 && page.offset < asked.offset;
  useEffect(() => {
    if (isPastTheEnd) updateQuery({ offset: page.offset });
  }, [isPastTheEnd, page.offset, updateQuery]);

  const idOf = useMemo(() => rowIdReader<Row>(rowId), [rowId]);
  return {
    ...layoutState,
    ...queryState,
    ...access,
    options,
    ctx,
    columns,
    shownColumns,
    rendererOf: useRendererOf<Row>(options.cells),
    criteria,
    isNested,
    isLoading,
    unserved: source && unserved,
    rows: useMemo(() => flatRows(result, page, scrolls, idOf, access.batches), [result, page, scrolls, idOf, access]),
    result,
    page,
    targetPage: source && result.busy ? asked : page,
    error,
    idOf,
    refresh: fetched.refresh,
    retry: ownError && !options.onRetry ? undefined : retry,
  };
}
