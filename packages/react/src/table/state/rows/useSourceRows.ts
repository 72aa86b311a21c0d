import type { Query } from '@colonnade/query';
import { useMemo, useState, useSyncExternalStore } from 'react';
import { useBrowserLayoutEffect, useHydrated } from '../../../ui/hooks/browser';
import { useEvent } from '../../../ui/hooks/useEvent';
import { useStable } from '../../../ui/hooks/useStable';
import type { DataTableOptions } from '../../DataTableOptions';
import { askSource, sourceBatches, type Ask } from './askSource';
import { NOTHING_LOADED } from './Loaded';
import type { RowAccess, RowsWanted } from './RowAccess';
import { SourceLoader } from './SourceLoader';

/** What has come from the source so far. It is apart from the asking because inferred columns lie between the two. */
export function useLoader<Row>() {
  const [loader] = useState(() => new SourceLoader<Row>());
  return { loader, loaded: useSyncExternalStore(loader.subscribe, loader.getSnapshot, () => NOTHING_LOADED) };
}

/** A table's rows from its `source`, if it has one. */
export function useSourceRows<Row>(
  { loader, loaded }: ReturnType<typeof useLoader<Row>>,
  { source, sourceKey }: DataTableOptions<Row>,
  { criteria, page, totals: totalColumns, ctx: { locale, timeZone, messages } }: RowsWanted<Row>,
): RowAccess<Row> | undefined {
  const hasSource = !!source;
  const origin = useStable([hasSource, sourceKey, source?.key]);
  const [refreshes, setRefreshes] = useState(0);
  const askLatest = useEvent<Parameters<Ask<Row>>, ReturnType<Ask<Row>>>((query, signal) =>
    askSource(source!, query, { signal, locale, timeZone, messages }),
  );
  const asking = useMemo(() => {
    const ask: Ask<Row> = (query, signal) => askLatest(query, signal);
    return {
      revision: [origin, refreshes, locale, timeZone],
      ask,
      batches: (query: Query, signal: AbortSignal) => sourceBatches(ask, query, signal),
    };
  }, [askLatest, origin, refreshes, locale, timeZone]);
  const refresh = useEvent(() => setRefreshes((count) => count + 1));

  const request = useStable({ ask: asking.ask, origin, criteria, page, totals: totalColumns.map(({ id }) => id) });
  // While hydrating, the locale is not yet the browser's.
  const isOn = useHydrated() && hasSource;
  useBrowserLayoutEffect(() => (isOn ? () => loader.stop() : undefined), [loader, isOn]);
  useBrowserLayoutEffect(() => {
    if (isOn) loader.show(request);
  }, [loader, isOn, request]);

  const isCurrent = loaded.request === request;
  const view = useMemo(() => (isCurrent ? loaded.view : { ...loaded.view, busy: true }), [isCurrent, loaded.view]);
  if (!source) return undefined;
  return {
    ...asking,
    refresh,
    retry: loader.retry,
    view,
    shownPage: loaded.page,
    error: isCurrent ? loaded.error : undefined,
  };
}
